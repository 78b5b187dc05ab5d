"""Every way in which a beam can fail, and what became of each."""
