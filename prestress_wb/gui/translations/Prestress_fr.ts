<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>PrestressLanguage</name>
    <message>
      <source>en</source>
      <translation>fr</translation>
    </message>
  </context>
  <context>
    <name>Prestress</name>
    <message>
      <source>"{digits}" could mean {decimal} or {thousands}: write one of those</source>
      <translation>« {digits} » peut signifier {decimal} ou {thousands} : écrivez l’un des deux</translation>
    </message>
    <message>
      <source>"{text}" is not a number</source>
      <translation>« {text} » n’est pas un nombre</translation>
    </message>
    <message>
      <source>(y, z) of each straight bar, or of the middle of each U-bar or link round an anchor.</source>
      <translation>(y, z) de chaque barre droite, ou du milieu de chaque U ou cadre d’ancrage.</translation>
    </message>
    <message>
      <source>* Not read in the standard. Its tooltip says where it comes from.</source>
      <translation>* Valeur non lue dans la norme. Son infobulle en donne l’origine.</translation>
    </message>
    <message>
      <source>0 is reinforced concrete; at 1 the full service load just decompresses the face</source>
      <translation>0 correspond au béton armé ; à 1, la charge de service totale décomprime tout juste la fibre extrême</translation>
    </message>
    <message>
      <source>1 for the first inner point of the path, and so on.</source>
      <translation>1 pour le premier point intermédiaire du tracé, etc.</translation>
    </message>
    <message>
      <source>1. Degree of prestress at x = {x:.2f} m: κ = {degree:.2f}</source>
      <translation>1. Degré de précontrainte en x = {x:.2f} m : κ = {degree:.2f}</translation>
    </message>
    <message>
      <source>12, 20 or 25 mm, as κ falls</source>
      <translation>12, 20 ou 25 mm, à mesure que κ diminue</translation>
    </message>
    <message>
      <source>2. Tendons</source>
      <translation>2. Câbles</translation>
    </message>
    <message>
      <source>3. Passive steel</source>
      <translation>3. Aciers passifs</translation>
    </message>
    <message>
      <source>4. Detailing</source>
      <translation>4. Dispositions constructives</translation>
    </message>
    <message>
      <source>5. Cracked section (MPa)</source>
      <translation>5. Section fissurée (MPa)</translation>
    </message>
    <message>
      <source>500 mm up to 12 m, 1 m beyond</source>
      <translation>500 mm jusqu’à 12 m, 1 m au-delà</translation>
    </message>
    <message>
      <source>A 22 m portal frame. Its columns take part of the prestress; they are screened, not designed.</source>
      <translation>Un portique de 22 m. Ses poteaux prennent une part de la précontrainte ; ils sont contrôlés sommairement, non dimensionnés.</translation>
    </message>
    <message>
      <source>A 24 m precast girder: lifted, given a cast-in-place slab, then stressed a second time.</source>
      <translation>Une poutre préfabriquée de 24 m : levée, complétée d’une dalle coulée en place, puis tendue une seconde fois.</translation>
    </message>
    <message>
      <source>A 28 m girder of a road bridge to Eurocode 2, carrying half a lane of load model 1.</source>
      <translation>Une poutre de pont routier de 28 m à l’Eurocode 2, portant une demi-voie du modèle de charge 1.</translation>
    </message>
    <message>
      <source>A 30 m post-tensioned bridge girder with end blocks and four tendons.</source>
      <translation>Une poutre de pont de 30 m en post-tension, à abouts renforcés et quatre câbles.</translation>
    </message>
    <message>
      <source>A 30 m steel-concrete girder with a draped external tendon on each side of its web.</source>
      <translation>Une poutre mixte acier-béton de 30 m, avec un câble extérieur dévié de chaque côté de l’âme.</translation>
    </message>
    <message>
      <source>A concordant layout fits, with the same drapes.</source>
      <translation>Un tracé concordant convient, avec les mêmes flèches de câble.</translation>
    </message>
    <message>
      <source>A dragged point lands on a multiple of this; 0 for none</source>
      <translation>Un point déplacé tombe sur un multiple de cette valeur ; 0 pour aucun pas</translation>
    </message>
    <message>
      <source>A haunched girder over 30 + 40 + 30 m under the first lane of load model 1, with Courtot's layout.</source>
      <translation>Une poutre à goussets de 30 + 40 + 30 m sous la première voie du modèle de charge 1, avec le tracé de Courtot.</translation>
    </message>
    <message>
      <source>A slab cast on the beam.</source>
      <translation>Une dalle coulée sur la poutre.</translation>
    </message>
    <message>
      <source>A variable load is patterned span by span; a construction load may act only before service.</source>
      <translation>Une charge variable est placée travée par travée ; une charge de chantier n’agit qu’avant la mise en service.</translation>
    </message>
    <message>
      <source>A web wider than this between its stirrup's legs gets more legs.</source>
      <translation>Une âme dont les brins sont plus écartés reçoit des brins supplémentaires.</translation>
    </message>
    <message>
      <source>About how many steps lead to failure.</source>
      <translation>Nombre approximatif de pas jusqu’à la ruine.</translation>
    </message>
    <message>
      <source>About {strands:.0f} strands are needed, and there is room for {most:.0f}. With those, these fail.</source>
      <translation>Il faut environ {strands:.0f} torons, et il y a place pour {most:.0f}. Avec ceux-ci, ces limites sont dépassées.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Add a concentrated load</source>
      <translation>Ajouter une charge concentrée</translation>
    </message>
    <message>
      <source>Add a group of links or bars of your own</source>
      <translation>Ajouter votre propre groupe de cadres ou de barres</translation>
    </message>
    <message>
      <source>Add a layer of longitudinal bars</source>
      <translation>Ajouter un lit d’aciers longitudinaux</translation>
    </message>
    <message>
      <source>Add a point after the selected one</source>
      <translation>Ajouter un point après le point sélectionné</translation>
    </message>
    <message>
      <source>Add a post-tensioned tendon that fits the beam</source>
      <translation>Ajouter un câble de post-tension adapté à la poutre</translation>
    </message>
    <message>
      <source>Add a tendon that follows the selected sketch, wire or B-spline</source>
      <translation>Ajouter un câble qui suit l’esquisse, la polyligne ou la B-spline sélectionnée</translation>
    </message>
    <message>
      <source>Add a tendon that runs in the open between deviators</source>
      <translation>Ajouter un câble extérieur au béton, tendu entre déviateurs</translation>
    </message>
    <message>
      <source>Add a uniform, partial or thermal load</source>
      <translation>Ajouter une charge répartie, partielle ou thermique</translation>
    </message>
    <message>
      <source>Add an item</source>
      <translation>Ajouter un élément</translation>
    </message>
    <message>
      <source>Add copies of the selected tendon, each a step further across or up</source>
      <translation>Ajouter des copies du câble sélectionné, chacune décalée d’un pas en travers ou en hauteur</translation>
    </message>
    <message>
      <source>Add moving axles or a standard traffic system</source>
      <translation>Ajouter des essieux mobiles ou un système de charges réglementaire</translation>
    </message>
    <message>
      <source>Add or edit a slab cast on the beam</source>
      <translation>Ajouter ou modifier une dalle coulée sur la poutre</translation>
    </message>
    <message>
      <source>Add rows of pre-tensioned strands</source>
      <translation>Ajouter des lits de torons de pré-tension</translation>
    </message>
    <message>
      <source>Add stiffeners to the steel web</source>
      <translation>Ajouter des raidisseurs à l’âme métallique</translation>
    </message>
    <message>
      <source>Add tendon point</source>
      <translation>Ajouter un point au câble</translation>
    </message>
    <message>
      <source>Add the beam of a TOML beam file to the document</source>
      <translation>Ajouter au document la poutre d’un fichier TOML</translation>
    </message>
    <message>
      <source>Add the image of the selected tendon, from side to side or end for end</source>
      <translation>Ajouter le symétrique du câble sélectionné, en travers ou bout pour bout</translation>
    </message>
    <message>
      <source>Adjustable values of the design checks.</source>
      <translation>Valeurs réglables des vérifications.</translation>
    </message>
    <message>
      <source>After: {loss}</source>
      <translation>Après : {loss}</translation>
    </message>
    <message>
      <source>Age when drying starts, for Eurocode 2.</source>
      <translation>Âge au début du séchage, pour l’Eurocode 2.</translation>
    </message>
    <message>
      <source>Age when tendons are stressed or strands released.</source>
      <translation>Âge à la mise en tension des câbles ou à la détension des torons.</translation>
    </message>
    <message>
      <source>Age when the beam enters service, with only part of its delayed losses.</source>
      <translation>Âge de la poutre à sa mise en service, avec une partie seulement des pertes différées.</translation>
    </message>
    <message>
      <source>An 18 m pre-tensioned I-beam, with four of its bottom strands sleeved at the ends.</source>
      <translation>Une poutre en I de 18 m en pré-tension, dont quatre torons inférieurs sont gainés aux abouts.</translation>
    </message>
    <message>
      <source>Ap</source>
      <translation>Ap</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Appliquer</translation>
    </message>
    <message>
      <source>Applying removes the groups of placed bars; place them again afterwards.</source>
      <translation>Appliquer supprime les groupes d’armatures placées ; refaites ensuite le ferraillage.</translation>
    </message>
    <message>
      <source>Area of steel. Give this or the number of strands.</source>
      <translation>Section d’acier. Donnez-la, ou bien le nombre de torons.</translation>
    </message>
    <message>
      <source>Area of the layer. Give this or a number.</source>
      <translation>Section du lit. Donnez-la, ou bien un nombre de barres.</translation>
    </message>
    <message>
      <source>Array tendon</source>
      <translation>Répéter le câble</translation>
    </message>
    <message>
      <source>As</source>
      <translation>As</translation>
    </message>
    <message>
      <source>Ask for κ of at least Mg / Mq, as SIA 162 (1968) does.</source>
      <translation>Exiger κ au moins égal à Mg / Mq, comme la SIA 162 (1968).</translation>
    </message>
    <message>
      <source>At the jack</source>
      <translation>Au vérin</translation>
    </message>
    <message>
      <source>At x = {x:.2f} m no force meets every limit: enlarge the section.</source>
      <translation>En x = {x:.2f} m, aucune force ne respecte toutes les limites : agrandissez la section.</translation>
    </message>
    <message>
      <source>At x = {x:.2f} m, strands needed: {strands}.</source>
      <translation>En x = {x:.2f} m, torons nécessaires : {strands}.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatique</translation>
    </message>
    <message>
      <source>Automatic layout</source>
      <translation>Câblage automatique</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Axe</translation>
    </message>
    <message>
      <source>BPEL class: 1 allows no tension, 2 limited tension, 3 cracking.</source>
      <translation>Classe du BPEL : aucune traction en 1, traction limitée en 2, fissuration admise en 3.</translation>
    </message>
    <message>
      <source>BPEL's final shrinkage strain.</source>
      <translation>Retrait final du BPEL.</translation>
    </message>
    <message>
      <source>Band about the calculated elongations in the stressing record.</source>
      <translation>Fourchette autour des allongements calculés dans la fiche de mise en tension.</translation>
    </message>
    <message>
      <source>Bar diameter</source>
      <translation>Diamètre des barres</translation>
    </message>
    <message>
      <source>Bar group</source>
      <translation>Groupe d’armatures</translation>
    </message>
    <message>
      <source>Bars across the slab, top and bottom together, that are there for the shear beside the beam.</source>
      <translation>Aciers transversaux de la dalle, les deux nappes réunies, prévus pour le cisaillement le long de la poutre.</translation>
    </message>
    <message>
      <source>Beam files (*.toml)</source>
      <translation>Fichiers de poutre (*.toml)</translation>
    </message>
    <message>
      <source>Beam from the selection</source>
      <translation>Poutre à partir de la sélection</translation>
    </message>
    <message>
      <source>Between the axes of the legs of a U-bar or anchor link, or across a spiral. For web links, the most that it may be.</source>
      <translation>Entraxe des brins d’un U ou d’un cadre d’ancrage, ou diamètre d’une frette. Pour les cadres d’âme, sa valeur maximale.</translation>
    </message>
    <message>
      <source>Between the axes of the level legs of an anchor link.</source>
      <translation>Entraxe des brins horizontaux d’un cadre d’ancrage.</translation>
    </message>
    <message>
      <source>Bottom</source>
      <translation>Bas</translation>
    </message>
    <message>
      <source>Bridge girder</source>
      <translation>Poutre de pont</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Annulé.</translation>
    </message>
    <message>
      <source>Change path type</source>
      <translation>Changer le type de tracé</translation>
    </message>
    <message>
      <source>Characteristic cylinder strength at 28 days (fc28).</source>
      <translation>Résistance caractéristique sur cylindre à 28 jours (fc28).</translation>
    </message>
    <message>
      <source>Characteristic yield stress (fe).</source>
      <translation>Limite d’élasticité caractéristique (fe).</translation>
    </message>
    <message>
      <source>Check lifting or storage on two temporary supports</source>
      <translation>Vérifier le levage ou le stockage sur deux appuis provisoires</translation>
    </message>
    <message>
      <source>Checked: the list gives the result</source>
      <translation>Vérifiés : la liste donne le résultat</translation>
    </message>
    <message>
      <source>Checks not made, such as those of bars that are not placed yet: {count}. The full check lists them.</source>
      <translation>Vérifications non faites, comme celles des armatures non encore placées : {count}. La vérification complète les énumère.</translation>
    </message>
    <message>
      <source>Checks that were not made, and that the engineer takes over.</source>
      <translation>Vérifications non faites, que l’ingénieur prend en charge.</translation>
    </message>
    <message>
      <source>Choices for placed bars.</source>
      <translation>Choix pour le ferraillage.</translation>
    </message>
    <message>
      <source>Choose a check that was not made, and say who deals with it</source>
      <translation>Choisissez une vérification non faite, et indiquez qui s’en charge</translation>
    </message>
    <message>
      <source>Choose a degree of prestress, and get the tendons and the bars by Bachmann's method</source>
      <translation>Choisir un degré de précontrainte, et obtenir les câbles et les aciers passifs par la méthode de Bachmann</translation>
    </message>
    <message>
      <source>Choose and place all the bars that the checks ask for, keeping the groups that you changed</source>
      <translation>Choisir et placer toutes les armatures que demandent les vérifications, en gardant les groupes que vous avez modifiés</translation>
    </message>
    <message>
      <source>Choose the design code and adjust its values for this beam</source>
      <translation>Choisir le règlement de calcul et ajuster ses valeurs pour cette poutre</translation>
    </message>
    <message>
      <source>Click in the diagram to try a force and an eccentricity.</source>
      <translation>Cliquez dans le diagramme pour essayer une force et une excentricité.</translation>
    </message>
    <message>
      <source>Click or drag to try a force and an eccentricity</source>
      <translation>Cliquez ou faites glisser pour essayer une force et une excentricité</translation>
    </message>
    <message>
      <source>Close the task panel first.</source>
      <translation>Fermez d’abord le panneau des tâches.</translation>
    </message>
    <message>
      <source>Closed under permanent load</source>
      <translation>Fissures fermées sous charges permanentes</translation>
    </message>
    <message>
      <source>Closest spacing chosen for stirrups.</source>
      <translation>Plus petit espacement choisi pour les étriers.</translation>
    </message>
    <message>
      <source>Code parameters</source>
      <translation>Paramètres du règlement</translation>
    </message>
    <message>
      <source>Codes other than {code} take their default parameters.</source>
      <translation>Les règlements autres que {code} prennent leurs paramètres par défaut.</translation>
    </message>
    <message>
      <source>Collapse settings</source>
      <translation>Réglages du calcul à la ruine</translation>
    </message>
    <message>
      <source>Compare codes</source>
      <translation>Règlements</translation>
    </message>
    <message>
      <source>Composite girder</source>
      <translation>Poutre mixte</translation>
    </message>
    <message>
      <source>Compression limit</source>
      <translation>Limite de compression</translation>
    </message>
    <message>
      <source>Concentrated load.</source>
      <translation>Charge concentrée.</translation>
    </message>
    <message>
      <source>Concordant</source>
      <translation>Concordant</translation>
    </message>
    <message>
      <source>Concordant layout</source>
      <translation>Tracé concordant</translation>
    </message>
    <message>
      <source>Concordant layout…</source>
      <translation>Tracé concordant…</translation>
    </message>
    <message>
      <source>Control point</source>
      <translation>Point de passage</translation>
    </message>
    <message>
      <source>Copies</source>
      <translation>Copies</translation>
    </message>
    <message>
      <source>Corners (y, z) of each void.</source>
      <translation>Sommets (y, z) de chaque évidement.</translation>
    </message>
    <message>
      <source>Corners (y, z) of the section, in either winding.</source>
      <translation>Sommets (y, z) de la section, dans un sens ou dans l’autre.</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Coût</translation>
    </message>
    <message>
      <source>Cost of the steel, per metre</source>
      <translation>Coût de l’acier, par mètre</translation>
    </message>
    <message>
      <source>Count only the flange width that the code takes as effective.</source>
      <translation>Ne compter que la largeur de table participante selon le règlement.</translation>
    </message>
    <message>
      <source>Count only the width of slab or flange that the checks take as effective.</source>
      <translation>Ne compter que la largeur de dalle ou de table participante dans les vérifications.</translation>
    </message>
    <message>
      <source>Cover {here} mm (least {least}, needs {required:g})</source>
      <translation>Enrobage {here} mm (minimum {least}, requis {required:g})</translation>
    </message>
    <message>
      <source>Cracked</source>
      <translation>Fissuré</translation>
    </message>
    <message>
      <source>Create a beam from its spans and a section</source>
      <translation>Créer une poutre à partir de ses portées et d’une section</translation>
    </message>
    <message>
      <source>Create a beam that follows the selected solid, or has the selected sketch or face as its section</source>
      <translation>Créer une poutre qui suit le solide sélectionné, ou qui a pour section l’esquisse ou la face sélectionnée</translation>
    </message>
    <message>
      <source>Create a beam, or open an example.</source>
      <translation>Créez une poutre, ou ouvrez un exemple.</translation>
    </message>
    <message>
      <source>Create a steel I-girder under a concrete slab</source>
      <translation>Créer une poutre métallique en I sous une dalle en béton</translation>
    </message>
    <message>
      <source>Crushing</source>
      <translation>Écrasement</translation>
    </message>
    <message>
      <source>Curved share of each span; the rest is a straight bottom.</source>
      <translation>Part courbe de chaque travée ; le reste est un palier rectiligne.</translation>
    </message>
    <message>
      <source>Date of issue, as it should be printed.</source>
      <translation>Date d’émission, telle qu’elle doit être imprimée.</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>Référence</translation>
    </message>
    <message>
      <source>Degree reached</source>
      <translation>Degré atteint</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Sollicitation</translation>
    </message>
    <message>
      <source>Depth of the steel, over both flanges.</source>
      <translation>Hauteur de l’acier, semelles comprises.</translation>
    </message>
    <message>
      <source>Design and check prestressed concrete beams</source>
      <translation>Dimensionner et vérifier des poutres en béton précontraint</translation>
    </message>
    <message>
      <source>Design, greatest</source>
      <translation>Sollicitant, max.</translation>
    </message>
    <message>
      <source>Design, least</source>
      <translation>Sollicitant, min.</translation>
    </message>
    <message>
      <source>Diameter of each bar.</source>
      <translation>Diamètre de chaque barre.</translation>
    </message>
    <message>
      <source>Digest of a group as the program placed it. A group that no longer matches is yours, and is kept when bars are placed again.</source>
      <translation>Empreinte du groupe tel que le programme l’a placé. Un groupe qui n’y correspond plus est le vôtre, et il est conservé quand le ferraillage est refait.</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Direction</translation>
    </message>
    <message>
      <source>Distance between the axes of neighbouring strands.</source>
      <translation>Entraxe de deux torons voisins.</translation>
    </message>
    <message>
      <source>Distance between the stations in the table of duct heights.</source>
      <translation>Distance entre les sections du tableau des cotes de gaines.</translation>
    </message>
    <message>
      <source>Distance from each axle to the next.</source>
      <translation>Distance de chaque essieu au suivant.</translation>
    </message>
    <message>
      <source>Distance from each end to the hold-down of harped rows.</source>
      <translation>Distance de chaque about au déviateur des lits relevés.</translation>
    </message>
    <message>
      <source>Distances between the axes of the supports.</source>
      <translation>Distances entre axes d’appuis.</translation>
    </message>
    <message>
      <source>Drag a handle. Shift holds one direction, Ctrl turns snapping off and Escape cancels.</source>
      <translation>Faites glisser une poignée. Maj bloque une direction, Ctrl suspend le calage et Échap annule.</translation>
    </message>
    <message>
      <source>Drag tendon</source>
      <translation>Déplacer le câble</translation>
    </message>
    <message>
      <source>Drag the selected tendon by its handles, and watch the checks follow</source>
      <translation>Faire glisser le câble sélectionné par ses poignées, et voir les vérifications suivre</translation>
    </message>
    <message>
      <source>Draw on the beam</source>
      <translation>Dessiner sur la poutre</translation>
    </message>
    <message>
      <source>Draw the beam on TechDraw pages that follow it; choose the paper, the ordinates and the sections</source>
      <translation>Dessiner la poutre sur des pages TechDraw qui la suivent ; choisir le format, les cotes de câblage et les coupes</translation>
    </message>
    <message>
      <source>Draw-in of the wedges.</source>
      <translation>Rentrée des clavettes.</translation>
    </message>
    <message>
      <source>Drawings</source>
      <translation>Plans</translation>
    </message>
    <message>
      <source>Drawings…</source>
      <translation>Plans…</translation>
    </message>
    <message>
      <source>Economic maximum (kN)</source>
      <translation>Maximum économique (kN)</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Modifier</translation>
    </message>
    <message>
      <source>Edit beam</source>
      <translation>Modifier la poutre</translation>
    </message>
    <message>
      <source>Edit tendon</source>
      <translation>Modifier le câble</translation>
    </message>
    <message>
      <source>Edit tendon point</source>
      <translation>Modifier un point du câble</translation>
    </message>
    <message>
      <source>Edit the reason…</source>
      <translation>Modifier le motif…</translation>
    </message>
    <message>
      <source>Edit the selection</source>
      <translation>Modifier la sélection</translation>
    </message>
    <message>
      <source>Edit {name}</source>
      <translation>Modifier {name}</translation>
    </message>
    <message>
      <source>Efficiency ρ</source>
      <translation>Rendement ρ</translation>
    </message>
    <message>
      <source>Elastic</source>
      <translation>Élastique</translation>
    </message>
    <message>
      <source>End height</source>
      <translation>Cote à l’extrémité</translation>
    </message>
    <message>
      <source>End of a uniform load.</source>
      <translation>Fin d’une charge répartie.</translation>
    </message>
    <message>
      <source>End of the bars, or of a zone of links.</source>
      <translation>Fin des barres, ou d’une zone de cadres.</translation>
    </message>
    <message>
      <source>Ends where the span's parabola runs on to the anchorage; at the others the tendon is level.</source>
      <translation>Extrémités où la parabole de travée se prolonge jusqu’à l’ancrage ; aux autres, le câble est horizontal.</translation>
    </message>
    <message>
      <source>Equal elements in each span; shorter ones are added where hinges form.</source>
      <translation>Éléments égaux par travée ; de plus courts sont ajoutés là où se forment des rotules.</translation>
    </message>
    <message>
      <source>Equivalent loads</source>
      <translation>Charges équivalentes</translation>
    </message>
    <message>
      <source>Eurocode 2 class of freeze-thaw attack: it limits the compression and sets a least strength.</source>
      <translation>Classe d’attaque gel-dégel de l’Eurocode 2 : elle limite la compression et impose une résistance minimale.</translation>
    </message>
    <message>
      <source>Eurocode 2 class: 1 ordinary, 2 low relaxation, 3 bars.</source>
      <translation>Classe de l’Eurocode 2 : 1 relaxation normale, 2 basse relaxation, 3 barres.</translation>
    </message>
    <message>
      <source>Eurocode 2 class: normal, slow or rapid hardening.</source>
      <translation>Classe de l’Eurocode 2 : durcissement normal, lent ou rapide.</translation>
    </message>
    <message>
      <source>Eurocode 2 does not cover plain bars</source>
      <translation>l’Eurocode 2 ne couvre pas les ronds lisses</translation>
    </message>
    <message>
      <source>Eurocode 2 exposure class: it sets the cover, crack width and decompression.</source>
      <translation>Classe d’exposition de l’Eurocode 2 : elle fixe l’enrobage, l’ouverture des fissures et la décompression.</translation>
    </message>
    <message>
      <source>Eurocode 2 gives no strength up to 3 days: specify it</source>
      <translation>l’Eurocode 2 ne donne aucune résistance jusqu’à 3 jours : prescrivez-la</translation>
    </message>
    <message>
      <source>Eurocode 2's k, in radians per metre. Give this or the wobble, which is friction × k.</source>
      <translation>Le k de l’Eurocode 2, en radians par mètre. Donnez-le, ou bien la perte en ligne, égale à frottement × k.</translation>
    </message>
    <message>
      <source>Eurocode k = wobble / friction = {k:.3g} rad/m</source>
      <translation>k de l’Eurocode = perte en ligne / frottement = {k:.3g} rad/m</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Exemples</translation>
    </message>
    <message>
      <source>Exceeded by {margin:.2f} MPa: {limit}.</source>
      <translation>Dépassement de {margin:.2f} MPa : {limit}.</translation>
    </message>
    <message>
      <source>Export a beam file</source>
      <translation>Exporter un fichier de poutre</translation>
    </message>
    <message>
      <source>Export a beam file…</source>
      <translation>Exporter un fichier de poutre…</translation>
    </message>
    <message>
      <source>External tendon</source>
      <translation>Câble extérieur</translation>
    </message>
    <message>
      <source>Extra depth of the bottom flange at the web.</source>
      <translation>Surépaisseur du talon au droit de l’âme.</translation>
    </message>
    <message>
      <source>Extra depth of the top flange at the web.</source>
      <translation>Surépaisseur de la table au droit de l’âme.</translation>
    </message>
    <message>
      <source>Face to tendons</source>
      <translation>Du parement aux câbles</translation>
    </message>
    <message>
      <source>Factor on the variable loads that are in place during stressing.</source>
      <translation>Coefficient sur les charges variables présentes à la mise en tension.</translation>
    </message>
    <message>
      <source>Failing</source>
      <translation>Non conformes</translation>
    </message>
    <message>
      <source>Fails</source>
      <translation>Non conforme</translation>
    </message>
    <message>
      <source>Final force needed (kN)</source>
      <translation>Force finale nécessaire (kN)</translation>
    </message>
    <message>
      <source>Final prestress</source>
      <translation>Précontrainte finale</translation>
    </message>
    <message>
      <source>Final shrinkage strain of the slab.</source>
      <translation>Retrait final de la dalle.</translation>
    </message>
    <message>
      <source>Find a first section, the force and the strands that it needs, and see its Magnel diagram</source>
      <translation>Trouver une première section, la force et les torons nécessaires, et voir son diagramme de Magnel</translation>
    </message>
    <message>
      <source>Finish of the beam's top face.</source>
      <translation>État de surface du dessus de la poutre.</translation>
    </message>
    <message>
      <source>First moment S (10⁶ mm³)</source>
      <translation>Moment statique S (10⁶ mm³)</translation>
    </message>
    <message>
      <source>Five sixths for shear</source>
      <translation>Cinq sixièmes pour l’effort tranchant</translation>
    </message>
    <message>
      <source>Folder for the set</source>
      <translation>Répertoire du dossier</translation>
    </message>
    <message>
      <source>Follows</source>
      <translation>Suit</translation>
    </message>
    <message>
      <source>For safety at failure (mm²)</source>
      <translation>Pour la sécurité à la rupture (mm²)</translation>
    </message>
    <message>
      <source>For shear at the supports (mm²)</source>
      <translation>Pour l’effort tranchant sur appuis (mm²)</translation>
    </message>
    <message>
      <source>Force at the jack (kN)</source>
      <translation>Force au vérin (kN)</translation>
    </message>
    <message>
      <source>Force in service (kN), to the scale 1 / P</source>
      <translation>Force en service (kN), à l’échelle 1 / P</translation>
    </message>
    <message>
      <source>Force once stressed: {x:.1f} kN along, {y:.1f} kN across, {z:.1f} kN upwards.</source>
      <translation>Effort après mise en tension : {x:.1f} kN en long, {y:.1f} kN en travers, {z:.1f} kN vers le haut.</translation>
    </message>
    <message>
      <source>Friction coefficient of this deviator, per radian.</source>
      <translation>Coefficient de frottement de ce déviateur, par radian.</translation>
    </message>
    <message>
      <source>Friction coefficient, per radian.</source>
      <translation>Coefficient de frottement en courbe, par radian.</translation>
    </message>
    <message>
      <source>From a face to the tendons' centroid: d and d'.</source>
      <translation>D’un parement au centre de gravité des câbles : d et d′.</translation>
    </message>
    <message>
      <source>From each tendon to the next, across the beam.</source>
      <translation>D’un câble au suivant, en travers de la poutre.</translation>
    </message>
    <message>
      <source>From each tendon to the next, upwards.</source>
      <translation>D’un câble au suivant, vers le haut.</translation>
    </message>
    <message>
      <source>From jacking to release.</source>
      <translation>De la mise en tension à la détension.</translation>
    </message>
    <message>
      <source>From side to side, or end for end.</source>
      <translation>En travers, ou bout pour bout.</translation>
    </message>
    <message>
      <source>Further outlines, where an opening splits the section.</source>
      <translation>Autres contours, là où une ouverture partage la section.</translation>
    </message>
    <message>
      <source>Girder</source>
      <translation>Poutre</translation>
    </message>
    <message>
      <source>Girder with topping</source>
      <translation>Poutre avec dalle de compression</translation>
    </message>
    <message>
      <source>Give a value</source>
      <translation>Donner une valeur</translation>
    </message>
    <message>
      <source>Gives the self-weight; 0 leaves it out.</source>
      <translation>Donne le poids propre ; 0 pour l’omettre.</translation>
    </message>
    <message>
      <source>Gives the steel's weight; 0 leaves it out.</source>
      <translation>Donne le poids de l’acier ; 0 pour l’omettre.</translation>
    </message>
    <message>
      <source>Gives the ψ factors that EN 1990 recommends.</source>
      <translation>Donne les coefficients ψ recommandés par l’EN 1990.</translation>
    </message>
    <message>
      <source>Governing check at each section</source>
      <translation>Vérification déterminante par section</translation>
    </message>
    <message>
      <source>Greatest</source>
      <translation>Maximum</translation>
    </message>
    <message>
      <source>Greatest distance from one to the next.</source>
      <translation>Distance maximale de l’un au suivant.</translation>
    </message>
    <message>
      <source>Greatest moment (kN·m)</source>
      <translation>Moment maximal (kN·m)</translation>
    </message>
    <message>
      <source>Groups of placed bars.</source>
      <translation>Groupes d’armatures placées.</translation>
    </message>
    <message>
      <source>Grouted in a duct, cast in as bare strand, greased in a sheath, or in the open between deviators.</source>
      <translation>Injecté dans une gaine, toron nu noyé dans le béton, gainé graissé, ou extérieur entre déviateurs.</translation>
    </message>
    <message>
      <source>Guaranteed 0.1 % proof stress.</source>
      <translation>Limite conventionnelle d’élasticité à 0,1 % garantie.</translation>
    </message>
    <message>
      <source>Guaranteed breaking stress.</source>
      <translation>Contrainte de rupture garantie.</translation>
    </message>
    <message>
      <source>Guess</source>
      <translation>Estimé</translation>
    </message>
    <message>
      <source>Guessed losses, K1 and K2</source>
      <translation>Pertes estimées, K1 et K2</translation>
    </message>
    <message>
      <source>Height of a column, from its foot to the soffit.</source>
      <translation>Hauteur d’un poteau, de son pied à la sous-face.</translation>
    </message>
    <message>
      <source>Height of the axis of the bars.</source>
      <translation>Cote de l’axe des barres.</translation>
    </message>
    <message>
      <source>Height of the first point of the path.</source>
      <translation>Cote du premier point du tracé.</translation>
    </message>
    <message>
      <source>Height of the last point of the path.</source>
      <translation>Cote du dernier point du tracé.</translation>
    </message>
    <message>
      <source>Height of the middle point of the path.</source>
      <translation>Cote du point milieu du tracé.</translation>
    </message>
    <message>
      <source>Height of the row above the path.</source>
      <translation>Hauteur du lit au-dessus du tracé.</translation>
    </message>
    <message>
      <source>Heights at supports and low points (mm)</source>
      <translation>Cotes sur appuis et aux points bas (mm)</translation>
    </message>
    <message>
      <source>High degree: the minimum governs. Use many small bars, well spread.</source>
      <translation>Degré élevé : le minimum l’emporte. Utilisez de nombreuses petites barres, bien réparties.</translation>
    </message>
    <message>
      <source>High point</source>
      <translation>Point haut</translation>
    </message>
    <message>
      <source>High-bond bars, as opposed to plain ones.</source>
      <translation>Barres à haute adhérence, et non ronds lisses.</translation>
    </message>
    <message>
      <source>Highest curing temperature less that at jacking.</source>
      <translation>Température maximale d’étuvage moins celle à la mise en tension.</translation>
    </message>
    <message>
      <source>Highest range from the variable loads.</source>
      <translation>Étendue de contrainte maximale sous charges variables.</translation>
    </message>
    <message>
      <source>Highest rise of their stress.</source>
      <translation>Surtension maximale.</translation>
    </message>
    <message>
      <source>Highest stress in the cracked section.</source>
      <translation>Contrainte maximale en section fissurée.</translation>
    </message>
    <message>
      <source>Highest stress over the cylinder strength.</source>
      <translation>Contrainte maximale rapportée à la résistance sur cylindre.</translation>
    </message>
    <message>
      <source>Highest stress, over its strength.</source>
      <translation>Contrainte maximale, rapportée à sa résistance.</translation>
    </message>
    <message>
      <source>How a column is held at its foot.</source>
      <translation>Liaison du poteau en pied.</translation>
    </message>
    <message>
      <source>How far each flat stands out from the web.</source>
      <translation>Saillie de chaque plat sur l’âme.</translation>
    </message>
    <message>
      <source>How far each of the two sections is raised; negative for a haunch below the soffit.</source>
      <translation>Décalage vers le haut de chacune des deux sections ; négatif pour un gousset sous la poutre.</translation>
    </message>
    <message>
      <source>How far the support may sink; counted only where it does harm.</source>
      <translation>Tassement possible de l’appui ; compté seulement là où il est défavorable.</translation>
    </message>
    <message>
      <source>How many lanes' worth of the system this girder carries, with any class and dynamic factors.</source>
      <translation>Nombre de voies du système reprises par cette poutre, coefficients de classe et dynamique compris.</translation>
    </message>
    <message>
      <source>How many strands are sleeved at both ends, taken from the middle of the row.</source>
      <translation>Nombre de torons gainés aux deux abouts, pris au milieu du lit.</translation>
    </message>
    <message>
      <source>How many tendons to add.</source>
      <translation>Nombre de câbles à ajouter.</translation>
    </message>
    <message>
      <source>How much further in the legs of web links lie than the cover asks.</source>
      <translation>Retrait des brins des cadres d’âme au-delà de l’enrobage exigé.</translation>
    </message>
    <message>
      <source>How much higher the row is at the ends than at the hold-downs.</source>
      <translation>Relevage du lit aux abouts par rapport aux déviateurs.</translation>
    </message>
    <message>
      <source>How much warmer the top is than the soffit.</source>
      <translation>Excès de température du dessus sur la sous-face.</translation>
    </message>
    <message>
      <source>Import a beam file</source>
      <translation>Importer un fichier de poutre</translation>
    </message>
    <message>
      <source>Import a beam file…</source>
      <translation>Importer un fichier de poutre…</translation>
    </message>
    <message>
      <source>In their order of stressing.</source>
      <translation>Dans l’ordre de leur mise en tension.</translation>
    </message>
    <message>
      <source>Incomplete</source>
      <translation>Incomplet</translation>
    </message>
    <message>
      <source>Inner legs</source>
      <translation>Brins intérieurs</translation>
    </message>
    <message>
      <source>Inset</source>
      <translation>Retrait latéral</translation>
    </message>
    <message>
      <source>Instantaneous modulus at 28 days.</source>
      <translation>Module instantané à 28 jours.</translation>
    </message>
    <message>
      <source>Issue the set</source>
      <translation>Émettre le dossier</translation>
    </message>
    <message>
      <source>Issue the set…</source>
      <translation>Émettre le dossier…</translation>
    </message>
    <message>
      <source>Keep tangent</source>
      <translation>Garder la tangence</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Langue</translation>
    </message>
    <message>
      <source>Language of the note, drawings and schedules.</source>
      <translation>Langue de la note, des plans et des nomenclatures.</translation>
    </message>
    <message>
      <source>Layers of longitudinal bars.</source>
      <translation>Lits d’aciers longitudinaux.</translation>
    </message>
    <message>
      <source>Least</source>
      <translation>Minimum</translation>
    </message>
    <message>
      <source>Least cost: {degree}</source>
      <translation>Coût minimal : {degree}</translation>
    </message>
    <message>
      <source>Least cover to any steel: 30, 40 or 50 mm as the exposure grows harsher.</source>
      <translation>Enrobage minimal de tout acier : 30, 40 ou 50 mm selon l’agressivité du milieu.</translation>
    </message>
    <message>
      <source>Least distance between the axes of anchors, from the maker's approval.</source>
      <translation>Entraxe minimal des ancrages, selon l’agrément du procédé.</translation>
    </message>
    <message>
      <source>Least distance from the anchor's axis to a face, from the maker's approval.</source>
      <translation>Distance minimale de l’axe de l’ancrage à un parement, selon l’agrément du procédé.</translation>
    </message>
    <message>
      <source>Least moment (kN·m)</source>
      <translation>Moment minimal (kN·m)</translation>
    </message>
    <message>
      <source>Least radius of curvature, from the maker's approval.</source>
      <translation>Rayon de courbure minimal, selon l’agrément du procédé.</translation>
    </message>
    <message>
      <source>Least steel in a flange</source>
      <translation>Acier minimal d’une membrure</translation>
    </message>
    <message>
      <source>Least steel in bending</source>
      <translation>Acier minimal en flexion</translation>
    </message>
    <message>
      <source>Least steel: {degree}</source>
      <translation>Acier minimal : {degree}</translation>
    </message>
    <message>
      <source>Length behind each anchor that must be straight.</source>
      <translation>Longueur qui doit rester droite derrière chaque ancrage.</translation>
    </message>
    <message>
      <source>Length between abutments.</source>
      <translation>Longueur entre culées.</translation>
    </message>
    <message>
      <source>Length of beam before the first support and past the last.</source>
      <translation>Longueur de poutre avant le premier appui et après le dernier.</translation>
    </message>
    <message>
      <source>Length of each sleeve.</source>
      <translation>Longueur de chaque gainage.</translation>
    </message>
    <message>
      <source>Length of the thickened web at each end of the beam.</source>
      <translation>Longueur de l’âme épaissie à chaque about.</translation>
    </message>
    <message>
      <source>Length over which the web returns to its size.</source>
      <translation>Longueur sur laquelle l’âme revient à son épaisseur courante.</translation>
    </message>
    <message>
      <source>Lifting and storage.</source>
      <translation>Levage et stockage.</translation>
    </message>
    <message>
      <source>Limit in the bars</source>
      <translation>Limite dans les aciers passifs</translation>
    </message>
    <message>
      <source>Limit in the concrete</source>
      <translation>Limite dans le béton</translation>
    </message>
    <message>
      <source>Limit in the cover</source>
      <translation>Limite en section d’enrobage</translation>
    </message>
    <message>
      <source>Limit in the tendons</source>
      <translation>Limite dans les câbles</translation>
    </message>
    <message>
      <source>Limits, steel and prices</source>
      <translation>Limites, aciers et prix</translation>
    </message>
    <message>
      <source>Links and ties that carry a force are sized to be used no more than this.</source>
      <translation>Les cadres et tirants qui reprennent un effort ne travaillent pas au-delà de ce taux.</translation>
    </message>
    <message>
      <source>List the checks of the current beam, with their workings and plots</source>
      <translation>Lister les vérifications de la poutre courante, avec leurs calculs et leurs courbes</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Charge</translation>
    </message>
    <message>
      <source>Load code parameters</source>
      <translation>Charger les paramètres du règlement</translation>
    </message>
    <message>
      <source>Load factor {factor:.4g}, deflection {sag:.0f} mm, drawn × {times:g}</source>
      <translation>Facteur de charge {factor:.4g}, flèche {sag:.0f} mm, dessinée × {times:g}</translation>
    </message>
    <message>
      <source>Load from file…</source>
      <translation>Charger un fichier…</translation>
    </message>
    <message>
      <source>Load on each axle.</source>
      <translation>Charge de chaque essieu.</translation>
    </message>
    <message>
      <source>Load per length.</source>
      <translation>Charge par unité de longueur.</translation>
    </message>
    <message>
      <source>Load the beam to failure: as it is, without prestress, and to first order</source>
      <translation>Charger la poutre jusqu’à la ruine : telle quelle, sans précontrainte, et au premier ordre</translation>
    </message>
    <message>
      <source>Load to failure</source>
      <translation>Charger jusqu’à la ruine</translation>
    </message>
    <message>
      <source>Loading to failure…</source>
      <translation>Chargement jusqu’à la ruine…</translation>
    </message>
    <message>
      <source>Loads besides the self-weight.</source>
      <translation>Charges autres que le poids propre.</translation>
    </message>
    <message>
      <source>Long-term</source>
      <translation>Finales</translation>
    </message>
    <message>
      <source>Longer straight bars are lapped.</source>
      <translation>Les barres droites plus longues sont mises en recouvrement.</translation>
    </message>
    <message>
      <source>Loss per metre: the exponent is friction × angle + wobble × length.</source>
      <translation>Perte par mètre : l’exposant vaut frottement × angle + perte en ligne × longueur.</translation>
    </message>
    <message>
      <source>Low degree: detail as reinforced concrete.</source>
      <translation>Degré faible : ferraillez comme du béton armé.</translation>
    </message>
    <message>
      <source>Low point</source>
      <translation>Point bas</translation>
    </message>
    <message>
      <source>MPa, compression positive</source>
      <translation>MPa, compression positive</translation>
    </message>
    <message>
      <source>MPa, compression positive; uncracked, on the centroid's vertical</source>
      <translation>MPa, compression positive ; section non fissurée, à la verticale de G</translation>
    </message>
    <message>
      <source>Make each support pinned, fixed, a spring, a column or free</source>
      <translation>Rendre chaque appui articulé, encastré, élastique ou libre, ou en faire un poteau</translation>
    </message>
    <message>
      <source>Mass (kg)</source>
      <translation>Masse (kg)</translation>
    </message>
    <message>
      <source>Mean strain, over a length equal to the depth, at which bars break.</source>
      <translation>Déformation moyenne, sur une longueur égale à la hauteur, à laquelle les barres rompent.</translation>
    </message>
    <message>
      <source>Mean strain, over a length equal to the depth, that ends the analysis.</source>
      <translation>Déformation moyenne, sur une longueur égale à la hauteur, qui arrête le calcul.</translation>
    </message>
    <message>
      <source>Medium degree: put larger bars in the outer layer.</source>
      <translation>Degré moyen : placez de plus grosses barres dans le lit extérieur.</translation>
    </message>
    <message>
      <source>Mf</source>
      <translation>Mf</translation>
    </message>
    <message>
      <source>Middle height</source>
      <translation>Cote au milieu</translation>
    </message>
    <message>
      <source>Minimum (mm²)</source>
      <translation>Minimum (mm²)</translation>
    </message>
    <message>
      <source>Mirror at y</source>
      <translation>Plan de symétrie en y</translation>
    </message>
    <message>
      <source>Mirror tendon</source>
      <translation>Câble symétrique</translation>
    </message>
    <message>
      <source>Mirrored</source>
      <translation>Symétrique</translation>
    </message>
    <message>
      <source>Modulus needed (10⁶ mm³)</source>
      <translation>Module I/v requis (10⁶ mm³)</translation>
    </message>
    <message>
      <source>Modulus of the bars.</source>
      <translation>Module des aciers passifs.</translation>
    </message>
    <message>
      <source>Modulus of the plates.</source>
      <translation>Module des tôles.</translation>
    </message>
    <message>
      <source>Modulus of the steel.</source>
      <translation>Module de l’acier.</translation>
    </message>
    <message>
      <source>Moment on the beam: {situation}</source>
      <translation>Moment sur la poutre : {situation}</translation>
    </message>
    <message>
      <source>Moments</source>
      <translation>Moments</translation>
    </message>
    <message>
      <source>Moments act at the soffit and turn x towards z. Thrusts act along x, and are those that go with the extreme moments. The reaction N, thrust H, moment M and foot moment Mf of an ultimate case act together. Columns are not designed.</source>
      <translation>Les moments agissent en sous-face et tournent de x vers z. Les poussées agissent selon x, et sont concomitantes des moments extrêmes. La réaction N, la poussée H, le moment M et le moment en pied Mf d’un cas ultime sont concomitants. Les poteaux ne sont pas dimensionnés.</translation>
    </message>
    <message>
      <source>Moments of the final prestress</source>
      <translation>Moments de la précontrainte finale</translation>
    </message>
    <message>
      <source>Moments of the initial prestress</source>
      <translation>Moments de la précontrainte initiale</translation>
    </message>
    <message>
      <source>Moments of the loads</source>
      <translation>Moments des charges</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Plus</translation>
    </message>
    <message>
      <source>More: {first}…</source>
      <translation>Plus : {first}…</translation>
    </message>
    <message>
      <source>Move the matching point of the other half too</source>
      <translation>Déplacer aussi le point correspondant de l’autre moitié</translation>
    </message>
    <message>
      <source>Move the section along the beam</source>
      <translation>Déplacer la section le long de la poutre</translation>
    </message>
    <message>
      <source>Move the slider there</source>
      <translation>Y placer le curseur</translation>
    </message>
    <message>
      <source>Moving loads.</source>
      <translation>Charges roulantes.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Name of the beam.</source>
      <translation>Nom de la poutre.</translation>
    </message>
    <message>
      <source>Name of the project.</source>
      <translation>Nom du projet.</translation>
    </message>
    <message>
      <source>Name or initials.</source>
      <translation>Nom ou initiales.</translation>
    </message>
    <message>
      <source>New beam</source>
      <translation>Nouvelle poutre</translation>
    </message>
    <message>
      <source>Next: Place bars.</source>
      <translation>Étape suivante : Ferrailler.</translation>
    </message>
    <message>
      <source>No bars are placed yet.</source>
      <translation>Aucune armature n’est encore placée.</translation>
    </message>
    <message>
      <source>No beam</source>
      <translation>Aucune poutre</translation>
    </message>
    <message>
      <source>No cable zone is worked out for this kind of beam.</source>
      <translation>Aucun fuseau de passage n’est calculé pour ce type de poutre.</translation>
    </message>
    <message>
      <source>No concordant layout with these drapes fits in the concrete. {why}</source>
      <translation>Aucun tracé concordant avec ces flèches de câble ne tient dans le béton. {why}</translation>
    </message>
    <message>
      <source>No deeper section, up to {most:.0f} mm, helps: widen it, or change the concrete or the tendon.</source>
      <translation>Aucune section plus haute, jusqu’à {most:.0f} mm, ne convient : élargissez-la, ou changez de béton ou de câble.</translation>
    </message>
    <message>
      <source>No effect: {title}</source>
      <translation>Sans effet : {title}</translation>
    </message>
    <message>
      <source>No layout fits. {reason}</source>
      <translation>Aucun câblage ne convient. {reason}</translation>
    </message>
    <message>
      <source>No layout leaves the anchors their room: {edge:.0f} mm from a face and {spacing:.0f} mm apart. Add or enlarge end blocks, or choose smaller units.</source>
      <translation>Aucun câblage ne laisse leur place aux ancrages : {edge:.0f} mm d’un parement et {spacing:.0f} mm d’entraxe. Ajoutez ou agrandissez les abouts renforcés, ou choisissez des unités plus petites.</translation>
    </message>
    <message>
      <source>No layout meets the limits on the cracked section with these bars: add bars.</source>
      <translation>Aucun câblage ne respecte les limites en section fissurée avec ces aciers passifs : ajoutez-en.</translation>
    </message>
    <message>
      <source>No pressure lines</source>
      <translation>Sans lignes de pression</translation>
    </message>
    <message>
      <source>No results</source>
      <translation>Aucun résultat</translation>
    </message>
    <message>
      <source>No whole number of strands passes these checks.</source>
      <translation>Aucun nombre entier de torons ne satisfait ces vérifications.</translation>
    </message>
    <message>
      <source>No zone from x = {start:.2f} to {end:.2f} m. {why}</source>
      <translation>Pas de fuseau de x = {start:.2f} à {end:.2f} m. {why}</translation>
    </message>
    <message>
      <source>Not checked here.</source>
      <translation>Non vérifié ici.</translation>
    </message>
    <message>
      <source>Not moved: {why}</source>
      <translation>Non déplacé : {why}</translation>
    </message>
    <message>
      <source>Nothing needed repair.</source>
      <translation>Il n’y avait rien à réparer.</translation>
    </message>
    <message>
      <source>Nothing to plot</source>
      <translation>Rien à tracer</translation>
    </message>
    <message>
      <source>Number of bars. Give this or the area.</source>
      <translation>Nombre de barres. Donnez-le, ou bien la section.</translation>
    </message>
    <message>
      <source>Number of equal steps between stations in each span.</source>
      <translation>Nombre d’intervalles égaux entre sections dans chaque travée.</translation>
    </message>
    <message>
      <source>Number of strands in the row.</source>
      <translation>Nombre de torons du lit.</translation>
    </message>
    <message>
      <source>Number of strands. Give this or the area.</source>
      <translation>Nombre de torons. Donnez-le, ou bien la section.</translation>
    </message>
    <message>
      <source>Objects repaired: {count}.</source>
      <translation>Objets réparés : {count}.</translation>
    </message>
    <message>
      <source>Of the passive steel.</source>
      <translation>Des aciers passifs.</translation>
    </message>
    <message>
      <source>One factor on the whole service moment.</source>
      <translation>Un seul coefficient sur tout le moment de service.</translation>
    </message>
    <message>
      <source>One fits with {share:.0f} % of the drapes. It needs about {more:.0f} % more force to carry the same load.</source>
      <translation>Un tracé convient avec {share:.0f} % des flèches. Il lui faut environ {more:.0f} % de force en plus pour porter la même charge.</translation>
    </message>
    <message>
      <source>One more than there are spans.</source>
      <translation>Un de plus que de travées.</translation>
    </message>
    <message>
      <source>One spiral round each anchor, in place of links. The spacing is its pitch.</source>
      <translation>Une frette hélicoïdale par ancrage, au lieu de cadres. L’espacement est son pas.</translation>
    </message>
    <message>
      <source>Open the folder</source>
      <translation>Ouvrir le répertoire</translation>
    </message>
    <message>
      <source>Open the panel of the selected beam, tendon, load or support</source>
      <translation>Ouvrir le panneau de la poutre, du câble, de la charge ou de l’appui sélectionné</translation>
    </message>
    <message>
      <source>Ordinate spacing</source>
      <translation>Pas des cotes de câblage</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Origine</translation>
    </message>
    <message>
      <source>Other waivers, in the results: {count}</source>
      <translation>Autres prises en charge, dans les résultats : {count}</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Périmé</translation>
    </message>
    <message>
      <source>Outer diameter of the duct.</source>
      <translation>Diamètre extérieur de la gaine.</translation>
    </message>
    <message>
      <source>Outside the program's scope</source>
      <translation>Hors du domaine du programme</translation>
    </message>
    <message>
      <source>Overall depth of the section.</source>
      <translation>Hauteur totale de la section.</translation>
    </message>
    <message>
      <source>Overall width of the bottom flange.</source>
      <translation>Largeur totale du talon.</translation>
    </message>
    <message>
      <source>Overall width of the top flange.</source>
      <translation>Largeur totale de la table.</translation>
    </message>
    <message>
      <source>Overall width of the top slab.</source>
      <translation>Largeur totale du hourdis supérieur.</translation>
    </message>
    <message>
      <source>P = {force:.0f} kN ({strands} strands), e = {e:.0f} mm.
</source>
      <translation>P = {force:.0f} kN ({strands} torons), e = {e:.0f} mm.
</translation>
    </message>
    <message>
      <source>P for every stage (kN)</source>
      <translation>P pour toutes les phases (kN)</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Format</translation>
    </message>
    <message>
      <source>Parabolas that meet smoothly go on doing so</source>
      <translation>Les paraboles raccordées tangentiellement le restent</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Paramètres</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Partie</translation>
    </message>
    <message>
      <source>Partial factor where the load does harm.</source>
      <translation>Coefficient partiel là où la charge est défavorable.</translation>
    </message>
    <message>
      <source>Partial prestress</source>
      <translation>Précontrainte partielle</translation>
    </message>
    <message>
      <source>Partial prestress…</source>
      <translation>Précontrainte partielle…</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Conforme</translation>
    </message>
    <message>
      <source>Passes with waivers</source>
      <translation>Conforme sous réserve</translation>
    </message>
    <message>
      <source>Passing</source>
      <translation>Conformes</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Coller</translation>
    </message>
    <message>
      <source>Paste tendon points</source>
      <translation>Coller des points du câble</translation>
    </message>
    <message>
      <source>Pasted cells</source>
      <translation>Cellules collées</translation>
    </message>
    <message>
      <source>Pattern of pre-tensioned strands about the path.</source>
      <translation>Disposition des torons de pré-tension autour du tracé.</translation>
    </message>
    <message>
      <source>Per kilogram, in place, in any currency.</source>
      <translation>Par kilogramme mis en place, dans la monnaie de votre choix.</translation>
    </message>
    <message>
      <source>Per kilogram, in place, in the same currency.</source>
      <translation>Par kilogramme mis en place, dans la même monnaie.</translation>
    </message>
    <message>
      <source>Permanent loads</source>
      <translation>Charges permanentes</translation>
    </message>
    <message>
      <source>Pinned holds the beam up; fixed also holds its rotation; free holds nothing, as at a cantilever's tip; a column is cast with the beam and restrains its rotation and shortening.</source>
      <translation>Un appui articulé porte la poutre ; un encastrement bloque aussi sa rotation ; un appui libre ne retient rien, comme au bout d’une console ; un poteau, coulé avec la poutre, gêne sa rotation et son raccourcissement.</translation>
    </message>
    <message>
      <source>Place any missing bars, then write the note, drawings, schedules and IFC model to a folder</source>
      <translation>Placer les armatures manquantes, puis écrire la note, les plans, les nomenclatures et la maquette IFC dans un répertoire</translation>
    </message>
    <message>
      <source>Place bars</source>
      <translation>Ferrailler</translation>
    </message>
    <message>
      <source>Placing the bars…</source>
      <translation>Ferraillage en cours…</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>Plan, y</source>
      <translation>Plan, y</translation>
    </message>
    <message>
      <source>Point load</source>
      <translation>Charge ponctuelle</translation>
    </message>
    <message>
      <source>Point {number}</source>
      <translation>Point {number}</translation>
    </message>
    <message>
      <source>Points (x, y, z) joined by straight lines.</source>
      <translation>Points (x, y, z) reliés par des droites.</translation>
    </message>
    <message>
      <source>Points (x, y, z); 1-2-3, 3-4-5 and so on each fix one arc.</source>
      <translation>Points (x, y, z) ; 1-2-3, 3-4-5, etc. définissent chacun un arc.</translation>
    </message>
    <message>
      <source>Portal frame</source>
      <translation>Portique</translation>
    </message>
    <message>
      <source>Position across the beam.</source>
      <translation>Position transversale.</translation>
    </message>
    <message>
      <source>Position of a point load.</source>
      <translation>Position d’une charge ponctuelle.</translation>
    </message>
    <message>
      <source>Position of each link along the beam, in place of a zone.</source>
      <translation>Abscisse de chaque cadre, au lieu d’une zone.</translation>
    </message>
    <message>
      <source>Position of the whole path across the beam.</source>
      <translation>Position transversale de tout le tracé.</translation>
    </message>
    <message>
      <source>Positions to check besides the program's own.</source>
      <translation>Abscisses à vérifier en plus de celles du programme.</translation>
    </message>
    <message>
      <source>Pre-tensioned beam</source>
      <translation>Poutre en pré-tension</translation>
    </message>
    <message>
      <source>Pre-tensioned strands</source>
      <translation>Torons de pré-tension</translation>
    </message>
    <message>
      <source>Present</source>
      <translation>Actuel</translation>
    </message>
    <message>
      <source>Present design: {point}</source>
      <translation>Projet actuel : {point}</translation>
    </message>
    <message>
      <source>Prestress</source>
      <translation>Prestress</translation>
    </message>
    <message>
      <source>Prestress results</source>
      <translation>Résultats de précontrainte</translation>
    </message>
    <message>
      <source>Price of bars</source>
      <translation>Prix des aciers passifs</translation>
    </message>
    <message>
      <source>Price of tendons</source>
      <translation>Prix des câbles</translation>
    </message>
    <message>
      <source>Primary</source>
      <translation>Isostatique</translation>
    </message>
    <message>
      <source>Propose a first section</source>
      <translation>Proposer une première section</translation>
    </message>
    <message>
      <source>Provided</source>
      <translation>Mis en place</translation>
    </message>
    <message>
      <source>Provided (mm²)</source>
      <translation>Mis en place (mm²)</translation>
    </message>
    <message>
      <source>Put these tendons and bars in the beam</source>
      <translation>Placer ces câbles et ces aciers passifs dans la poutre</translation>
    </message>
    <message>
      <source>Radius {here} m (least {least}, needs {required})</source>
      <translation>Rayon {here} m (minimum {least}, requis {required})</translation>
    </message>
    <message>
      <source>Range in the bars, by Mg / Mq</source>
      <translation>Étendue dans les aciers passifs, selon Mg / Mq</translation>
    </message>
    <message>
      <source>Range in the tendons, by Mg / Mq</source>
      <translation>Étendue dans les câbles, selon Mg / Mq</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Taux</translation>
    </message>
    <message>
      <source>Reactions</source>
      <translation>Réactions</translation>
    </message>
    <message>
      <source>Reactions are positive upwards.</source>
      <translation>Les réactions sont positives vers le haut.</translation>
    </message>
    <message>
      <source>Reading the solid…</source>
      <translation>Lecture du solide…</translation>
    </message>
    <message>
      <source>Real</source>
      <translation>Réel</translation>
    </message>
    <message>
      <source>Real losses of the present tendons</source>
      <translation>Pertes réelles des câbles actuels</translation>
    </message>
    <message>
      <source>Real losses of the strands found</source>
      <translation>Pertes réelles des torons trouvés</translation>
    </message>
    <message>
      <source>Redraw the tendons of a continuous beam as Courtot layouts that cause no secondary moment</source>
      <translation>Retracer les câbles d’une poutre continue selon des tracés de Courtot sans moment hyperstatique</translation>
    </message>
    <message>
      <source>Redraw the tendons, and check the beam with them</source>
      <translation>Retracer les câbles, et vérifier la poutre avec eux</translation>
    </message>
    <message>
      <source>Reference of the set.</source>
      <translation>Référence du dossier.</translation>
    </message>
    <message>
      <source>Refused</source>
      <translation>Refusé</translation>
    </message>
    <message>
      <source>Reinforcement</source>
      <translation>Ferraillage</translation>
    </message>
    <message>
      <source>Relative humidity of the air.</source>
      <translation>Humidité relative de l’air.</translation>
    </message>
    <message>
      <source>Relaxation at 1000 hours.</source>
      <translation>Relaxation à 1000 heures.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>Remove an item</source>
      <translation>Supprimer un élément</translation>
    </message>
    <message>
      <source>Remove tendon point</source>
      <translation>Supprimer un point du câble</translation>
    </message>
    <message>
      <source>Remove the selected point</source>
      <translation>Supprimer le point sélectionné</translation>
    </message>
    <message>
      <source>Remove the waiver</source>
      <translation>Retirer la prise en charge</translation>
    </message>
    <message>
      <source>Repair the document</source>
      <translation>Réparer le document</translation>
    </message>
    <message>
      <source>Replace the points by the copied cells</source>
      <translation>Remplacer les points par les cellules copiées</translation>
    </message>
    <message>
      <source>Replace the section by one from the span and the loads, with its tendons</source>
      <translation>Remplacer la section par une autre, déduite de la portée et des charges, avec ses câbles</translation>
    </message>
    <message>
      <source>Replace the tendons by the fewest strands that pass the stress and layout checks. The first tendon gives the steel, the duct and the largest unit</source>
      <translation>Remplacer les câbles par le moins de torons qui satisfasse les vérifications de contraintes et de tracé. Le premier câble donne l’acier, la gaine et la plus grosse unité</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Requis</translation>
    </message>
    <message>
      <source>Resultant</source>
      <translation>Total</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Résultats</translation>
    </message>
    <message>
      <source>Revision index.</source>
      <translation>Indice de révision.</translation>
    </message>
    <message>
      <source>Revive the objects of a document that was saved without this add-on</source>
      <translation>Rétablir les objets d’un document enregistré sans cette extension</translation>
    </message>
    <message>
      <source>Rise in the tendons</source>
      <translation>Surtension des câbles</translation>
    </message>
    <message>
      <source>Road bridge girder</source>
      <translation>Poutre de pont routier</translation>
    </message>
    <message>
      <source>Room around the plate in its recess.</source>
      <translation>Jeu autour de la plaque dans sa réservation.</translation>
    </message>
    <message>
      <source>Rotational stiffness of a spring.</source>
      <translation>Raideur en rotation d’un appui élastique.</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Lancer</translation>
    </message>
    <message>
      <source>Run raises all the variable loads together until the beam fails.</source>
      <translation>« Lancer » augmente ensemble toutes les charges variables jusqu’à la ruine.</translation>
    </message>
    <message>
      <source>Safety at failure</source>
      <translation>Sécurité à la rupture</translation>
    </message>
    <message>
      <source>Screened out: no check is needed</source>
      <translation>Écartés : aucune vérification n’est nécessaire</translation>
    </message>
    <message>
      <source>Searching for the lightest layout…</source>
      <translation>Recherche du câblage le plus léger…</translation>
    </message>
    <message>
      <source>Secondary</source>
      <translation>Hyperstatique</translation>
    </message>
    <message>
      <source>Secondary moment</source>
      <translation>Moment hyperstatique</translation>
    </message>
    <message>
      <source>Section at</source>
      <translation>Section en</translation>
    </message>
    <message>
      <source>See the forces on the selected deviator, and give it a friction of its own</source>
      <translation>Voir les efforts sur le déviateur sélectionné, et lui donner son propre frottement</translation>
    </message>
    <message>
      <source>Select a point first.</source>
      <translation>Sélectionnez d’abord un point.</translation>
    </message>
    <message>
      <source>Set by expressions: {names}. Typing a value replaces its expression.</source>
      <translation>Définis par des expressions : {names}. Saisir une valeur remplace son expression.</translation>
    </message>
    <message>
      <source>Set the laws of the materials, the preload and the mesh</source>
      <translation>Régler les lois des matériaux, la précharge et le maillage</translation>
    </message>
    <message>
      <source>Sets the default modulus, jacking limit and bond.</source>
      <translation>Fixe le module, la tension limite et l’adhérence par défaut.</translation>
    </message>
    <message>
      <source>Settings of the analysis to failure.</source>
      <translation>Réglages du calcul à la ruine.</translation>
    </message>
    <message>
      <source>Settings…</source>
      <translation>Réglages…</translation>
    </message>
    <message>
      <source>Share of a flange in tension; 0.5 to 0.7 % is usual.</source>
      <translation>Part d’une membrure tendue ; 0,5 à 0,7 % d’ordinaire.</translation>
    </message>
    <message>
      <source>Share of a variable load in a combination that another action leads.</source>
      <translation>Part d’une charge variable dans une combinaison où une autre action domine.</translation>
    </message>
    <message>
      <source>Share of a variable load in the frequent combination.</source>
      <translation>Part d’une charge variable dans la combinaison fréquente.</translation>
    </message>
    <message>
      <source>Share of a variable load in the quasi-permanent combination.</source>
      <translation>Part d’une charge variable dans la combinaison quasi permanente.</translation>
    </message>
    <message>
      <source>Share of the curved length that bends down over the supports.</source>
      <translation>Part de la longueur courbe en contre-courbure sur les appuis.</translation>
    </message>
    <message>
      <source>Share of the web's area; 0.2 to 0.3 % is usual.</source>
      <translation>Part de la section de l’âme ; 0,2 à 0,3 % d’ordinaire.</translation>
    </message>
    <message>
      <source>Shift of a zone's links along the beam, to lie beside others.</source>
      <translation>Décalage longitudinal des cadres d’une zone, pour les accoler à d’autres.</translation>
    </message>
    <message>
      <source>Show the band in which the resultant tendon must lie, in 3D and in the elevation</source>
      <translation>Afficher le fuseau où doit passer le câble moyen, en 3D et en élévation</translation>
    </message>
    <message>
      <source>Show the tendons in a stretched elevation, with pressure lines and equivalent loads</source>
      <translation>Afficher les câbles dans une élévation dilatée, avec les lignes de pression et les charges équivalentes</translation>
    </message>
    <message>
      <source>Shown in the checks.</source>
      <translation>Figure dans les vérifications.</translation>
    </message>
    <message>
      <source>Shown in the note.</source>
      <translation>Figure dans la note de calcul.</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Prédimensionner</translation>
    </message>
    <message>
      <source>Size across the beam.</source>
      <translation>Dimension transversale.</translation>
    </message>
    <message>
      <source>Size of the bearing or column across the beam.</source>
      <translation>Dimension transversale de l’appareil d’appui ou du poteau.</translation>
    </message>
    <message>
      <source>Size of the bearing or column along the beam.</source>
      <translation>Dimension de l’appareil d’appui ou du poteau le long de la poutre.</translation>
    </message>
    <message>
      <source>Size of the gussets in the corners of the void.</source>
      <translation>Dimension des goussets aux angles de l’évidement.</translation>
    </message>
    <message>
      <source>Size of the sheets when they are first drawn.</source>
      <translation>Format des feuilles à leur création.</translation>
    </message>
    <message>
      <source>Size…</source>
      <translation>Prédimensionner…</translation>
    </message>
    <message>
      <source>Snap to centroid</source>
      <translation>Caler sur G</translation>
    </message>
    <message>
      <source>Snap to cover</source>
      <translation>Caler à l’enrobage</translation>
    </message>
    <message>
      <source>Snapped {where}</source>
      <translation>Calé {where}</translation>
    </message>
    <message>
      <source>Soffit modulus (10⁶ mm³)</source>
      <translation>I/v′ inférieur (10⁶ mm³)</translation>
    </message>
    <message>
      <source>Soffit, greatest</source>
      <translation>Fibre inf., max.</translation>
    </message>
    <message>
      <source>Soffit, least</source>
      <translation>Fibre inf., min.</translation>
    </message>
    <message>
      <source>Source: {source}.</source>
      <translation>Source : {source}.</translation>
    </message>
    <message>
      <source>Spans, supports and class.</source>
      <translation>Portées, appuis et classe.</translation>
    </message>
    <message>
      <source>Spiral</source>
      <translation>Frette hélicoïdale</translation>
    </message>
    <message>
      <source>Stamp</source>
      <translation>Empreinte</translation>
    </message>
    <message>
      <source>Start at the other end</source>
      <translation>Partir de l’autre extrémité</translation>
    </message>
    <message>
      <source>Start from the force just after stressing, or from that after all losses.</source>
      <translation>Partir de la force juste après la mise en tension, ou de celle toutes pertes faites.</translation>
    </message>
    <message>
      <source>Start height</source>
      <translation>Cote à l’origine</translation>
    </message>
    <message>
      <source>Start of a uniform load.</source>
      <translation>Début d’une charge répartie.</translation>
    </message>
    <message>
      <source>Start of the bars, or of a zone of links.</source>
      <translation>Début des barres, ou d’une zone de cadres.</translation>
    </message>
    <message>
      <source>Steel (mm²)</source>
      <translation>Acier (mm²)</translation>
    </message>
    <message>
      <source>Steel over concrete in the cracked section.</source>
      <translation>Rapport des modules de l’acier et du béton en section fissurée.</translation>
    </message>
    <message>
      <source>Step across</source>
      <translation>Pas transversal</translation>
    </message>
    <message>
      <source>Step the deformed beam, drawn under the real one, from stressing to failure</source>
      <translation>Faire défiler la déformée, dessinée sous la poutre, de la mise en tension à la ruine</translation>
    </message>
    <message>
      <source>Step up</source>
      <translation>Pas vertical</translation>
    </message>
    <message>
      <source>Stiffeners of a steel web.</source>
      <translation>Raidisseurs d’une âme métallique.</translation>
    </message>
    <message>
      <source>Stop on the centroid of the concrete</source>
      <translation>S’arrêter sur le centre de gravité du béton</translation>
    </message>
    <message>
      <source>Stop where the tendon has just the least cover</source>
      <translation>S’arrêter là où le câble a juste l’enrobage minimal</translation>
    </message>
    <message>
      <source>Straight lengths before the first support and past the last.</source>
      <translation>Longueurs droites avant le premier appui et après le dernier.</translation>
    </message>
    <message>
      <source>Strain at which a crack carries nothing, over the cracking strain.</source>
      <translation>Déformation à laquelle une fissure ne transmet plus rien, rapportée à celle de fissuration.</translation>
    </message>
    <message>
      <source>Strain at which a tendon reaches its breaking stress.</source>
      <translation>Déformation à laquelle un câble atteint sa contrainte de rupture.</translation>
    </message>
    <message>
      <source>Strain over the yield strain.</source>
      <translation>Déformation rapportée à la déformation élastique limite.</translation>
    </message>
    <message>
      <source>Strain that ends the analysis.</source>
      <translation>Déformation qui arrête le calcul.</translation>
    </message>
    <message>
      <source>Strand from the catalogue.</source>
      <translation>Toron du catalogue.</translation>
    </message>
    <message>
      <source>Strand pattern</source>
      <translation>Groupe de torons</translation>
    </message>
    <message>
      <source>Strands / tendons</source>
      <translation>Torons / câbles</translation>
    </message>
    <message>
      <source>Strands: {strands} ({area:.0f} mm²). The stress and layout checks pass.</source>
      <translation>Torons : {strands} ({area:.0f} mm²). Les vérifications de contraintes et de tracé sont satisfaites.</translation>
    </message>
    <message>
      <source>Strength of the slab at 28 days.</source>
      <translation>Résistance de la dalle à 28 jours.</translation>
    </message>
    <message>
      <source>Strength specified for stressing or release, as reached by heat curing.</source>
      <translation>Résistance prescrite pour la mise en tension ou la détension, obtenue par exemple par étuvage.</translation>
    </message>
    <message>
      <source>Stress allowed in the bars that anchor the service shear at a support.</source>
      <translation>Contrainte admise dans les barres qui ancrent l’effort tranchant de service sur appui.</translation>
    </message>
    <message>
      <source>Stress at the end of hardening; only the collapse analysis uses it.</source>
      <translation>Contrainte en fin d’écrouissage ; ne sert qu’au calcul à la ruine.</translation>
    </message>
    <message>
      <source>Stress at which the concrete cracks.</source>
      <translation>Contrainte de fissuration du béton.</translation>
    </message>
    <message>
      <source>Stress behind the jack.</source>
      <translation>Tension derrière le vérin.</translation>
    </message>
    <message>
      <source>Stress for shear</source>
      <translation>Contrainte pour l’effort tranchant</translation>
    </message>
    <message>
      <source>Stress in the concrete</source>
      <translation>Contrainte du béton</translation>
    </message>
    <message>
      <source>Stress in {tendon}</source>
      <translation>Tension de {tendon}</translation>
    </message>
    <message>
      <source>Stress the tendons, then raise the variable loads until the beam fails</source>
      <translation>Tendre les câbles, puis augmenter les charges variables jusqu’à la ruine de la poutre</translation>
    </message>
    <message>
      <source>Stressed at the same time as the tendon before it, by another jack.</source>
      <translation>Tendu en même temps que le câble précédent, par un autre vérin.</translation>
    </message>
    <message>
      <source>Stresses</source>
      <translation>Contraintes</translation>
    </message>
    <message>
      <source>Stretches with another section.</source>
      <translation>Tronçons de section différente.</translation>
    </message>
    <message>
      <source>Sub- or over-critical</source>
      <translation>Sous- ou sur-critique</translation>
    </message>
    <message>
      <source>Sum</source>
      <translation>Somme</translation>
    </message>
    <message>
      <source>Symmetry</source>
      <translation>Symétrie</translation>
    </message>
    <message>
      <source>Take 5/6 of those bars, as SIA directive 34 does.</source>
      <translation>Prendre les 5/6 de ces barres, comme la directive SIA 34.</translation>
    </message>
    <message>
      <source>Take over a check</source>
      <translation>Prendre en charge une vérification</translation>
    </message>
    <message>
      <source>Take over…</source>
      <translation>Prendre en charge…</translation>
    </message>
    <message>
      <source>Take the values of a beam file or a national annex</source>
      <translation>Reprendre les valeurs d’un fichier de poutre ou d’une annexe nationale</translation>
    </message>
    <message>
      <source>TechDraw has not finished drawing its views</source>
      <translation>TechDraw n’a pas fini de dessiner ses vues</translation>
    </message>
    <message>
      <source>Tendon along the selected wire</source>
      <translation>Câble le long de la ligne sélectionnée</translation>
    </message>
    <message>
      <source>Tendons and loads follow the spans</source>
      <translation>Câbles et charges suivent les portées</translation>
    </message>
    <message>
      <source>Tendons slide as their friction allows; otherwise they are clamped once stressed.</source>
      <translation>Les câbles glissent autant que le frottement le permet ; sinon ils sont bloqués une fois tendus.</translation>
    </message>
    <message>
      <source>Tension limit</source>
      <translation>Limite de traction</translation>
    </message>
    <message>
      <source>Tension of the face under the moment κ Mq.</source>
      <translation>Traction de la fibre extrême sous le moment κ Mq.</translation>
    </message>
    <message>
      <source>Text for title blocks.</source>
      <translation>Textes des cartouches.</translation>
    </message>
    <message>
      <source>The analysis stopped on an error.</source>
      <translation>Le calcul s’est arrêté sur une erreur.</translation>
    </message>
    <message>
      <source>The anchor at the end of the path.</source>
      <translation>L’ancrage à l’extrémité du tracé.</translation>
    </message>
    <message>
      <source>The anchor at the start of the path.</source>
      <translation>L’ancrage à l’origine du tracé.</translation>
    </message>
    <message>
      <source>The axis of the tendon.</source>
      <translation>L’axe du câble.</translation>
    </message>
    <message>
      <source>The band in which the resultant tendon meets every stress limit</source>
      <translation>Le fuseau dans lequel le câble moyen respecte toutes les limites de contrainte</translation>
    </message>
    <message>
      <source>The bars are placed, but these checks still do not pass:</source>
      <translation>Les armatures sont placées, mais ces vérifications ne sont toujours pas satisfaites :</translation>
    </message>
    <message>
      <source>The beam deflects away from its tendons between deviators, which shortens the lever arm.</source>
      <translation>Entre déviateurs, la poutre fléchit sans ses câbles, ce qui réduit le bras de levier.</translation>
    </message>
    <message>
      <source>The beam has no tendon yet.</source>
      <translation>La poutre n’a pas encore de câble.</translation>
    </message>
    <message>
      <source>The beam is propped until the slab has hardened.</source>
      <translation>La poutre est étayée jusqu’au durcissement de la dalle.</translation>
    </message>
    <message>
      <source>The beam's age at the time.</source>
      <translation>Âge de la poutre à ce moment.</translation>
    </message>
    <message>
      <source>The beam's age when the slab is cast.</source>
      <translation>Âge de la poutre au coulage de la dalle.</translation>
    </message>
    <message>
      <source>The beam's class allows no cracking, so its own checks may fail: choose class 3.</source>
      <translation>La classe de la poutre n’admet pas la fissuration, et ses vérifications peuvent échouer : choisissez la classe 3.</translation>
    </message>
    <message>
      <source>The beam's concrete.</source>
      <translation>Le béton de la poutre.</translation>
    </message>
    <message>
      <source>The casting bed of pre-tensioned strands.</source>
      <translation>Le banc de pré-tension.</translation>
    </message>
    <message>
      <source>The check that colours the beams</source>
      <translation>La vérification qui colore les poutres</translation>
    </message>
    <message>
      <source>The concrete slab, fully connected to the girder.</source>
      <translation>La dalle en béton, en connexion complète avec la poutre.</translation>
    </message>
    <message>
      <source>The concrete's age when a permanent load arrives; 0 puts it in place before stressing.</source>
      <translation>Âge du béton à l’application d’une charge permanente ; 0 la place avant la mise en tension.</translation>
    </message>
    <message>
      <source>The concrete's age when this tendon is stressed.</source>
      <translation>Âge du béton à la mise en tension de ce câble.</translation>
    </message>
    <message>
      <source>The design code.</source>
      <translation>Le règlement de calcul.</translation>
    </message>
    <message>
      <source>The direction of the beam's length.</source>
      <translation>La direction de la longueur de la poutre.</translation>
    </message>
    <message>
      <source>The direction of the section's top.</source>
      <translation>La direction du haut de la section.</translation>
    </message>
    <message>
      <source>The face that the bars follow, and from which their z is measured upwards. Level bars follow neither, and their z is the beam's.</source>
      <translation>La face que suivent les barres, et d’où leur z est compté vers le haut. Les barres horizontales n’en suivent aucune, et leur z est celui de la poutre.</translation>
    </message>
    <message>
      <source>The first of a spaced row.</source>
      <translation>Le premier d’une file régulière.</translation>
    </message>
    <message>
      <source>The forces that the tendons put on the concrete</source>
      <translation>Les forces que les câbles exercent sur le béton</translation>
    </message>
    <message>
      <source>The friction and the layout do not settle.</source>
      <translation>Le frottement et le tracé ne convergent pas.</translation>
    </message>
    <message>
      <source>The girder's steel hardens from its yield stress to its strength.</source>
      <translation>L’acier de la poutre s’écrouit de sa limite d’élasticité à sa résistance.</translation>
    </message>
    <message>
      <source>The group's mark on drawings and schedules.</source>
      <translation>Repère du groupe sur les plans et les nomenclatures.</translation>
    </message>
    <message>
      <source>The groups of placed bars did not suit the new tendons, and are removed.</source>
      <translation>Les groupes d’armatures placées ne convenaient pas aux nouveaux câbles, et sont supprimés.</translation>
    </message>
    <message>
      <source>The id of the check that was not made, or of its failure mode.</source>
      <translation>Identifiant de la vérification non faite, ou de son mode de ruine.</translation>
    </message>
    <message>
      <source>The input has changed: recompute the document.</source>
      <translation>Les données ont changé : recalculez le document.</translation>
    </message>
    <message>
      <source>The input has changed: run the analysis again.</source>
      <translation>Les données ont changé : relancez le calcul.</translation>
    </message>
    <message>
      <source>The jacking stress is lowered to {stress:.0f} MPa, for the limits on the steel.</source>
      <translation>La tension à l’origine est abaissée à {stress:.0f} MPa, pour respecter les limites de l’acier.</translation>
    </message>
    <message>
      <source>The kind of curve. Changing it keeps the tendon as near as it can.</source>
      <translation>Le type de courbe. En changer garde le câble au plus près de son tracé.</translation>
    </message>
    <message>
      <source>The last of a spaced row.</source>
      <translation>Le dernier d’une file régulière.</translation>
    </message>
    <message>
      <source>The live end or ends.</source>
      <translation>Le ou les ancrages actifs.</translation>
    </message>
    <message>
      <source>The placed bars stay where they were: place them again.</source>
      <translation>Les armatures placées restent en place : refaites le ferraillage.</translation>
    </message>
    <message>
      <source>The program's groups of bars were placed again; your own are kept.</source>
      <translation>Les groupes d’armatures du programme ont été replacés ; les vôtres sont conservés.</translation>
    </message>
    <message>
      <source>The resultant is {by:.0f} mm too high at x = {x:.2f} m ({cause}).</source>
      <translation>Le câble moyen est trop haut de {by:.0f} mm en x = {x:.2f} m ({cause}).</translation>
    </message>
    <message>
      <source>The resultant is {by:.0f} mm too low at x = {x:.2f} m ({cause}).</source>
      <translation>Le câble moyen est trop bas de {by:.0f} mm en x = {x:.2f} m ({cause}).</translation>
    </message>
    <message>
      <source>The resultant tendon lies in the zone, which stands for stress limits and cover only.</source>
      <translation>Le câble moyen est dans le fuseau, qui ne traduit que les limites de contrainte et l’enrobage.</translation>
    </message>
    <message>
      <source>The same bars are also placed from the other end of the beam.</source>
      <translation>Les mêmes armatures sont aussi placées depuis l’autre about.</translation>
    </message>
    <message>
      <source>The section at the segment's end; each corner moves to it in a straight line.</source>
      <translation>La section à la fin du tronçon ; chaque sommet la rejoint en ligne droite.</translation>
    </message>
    <message>
      <source>The section at the segment's start.</source>
      <translation>La section au début du tronçon.</translation>
    </message>
    <message>
      <source>The section must be {extra:.0f} mm deeper: a layout exists at a depth of {depth:.0f} mm.</source>
      <translation>La section doit être plus haute de {extra:.0f} mm : un câblage existe pour une hauteur de {depth:.0f} mm.</translation>
    </message>
    <message>
      <source>The section to size.</source>
      <translation>La section à dimensionner.</translation>
    </message>
    <message>
      <source>The segments stay where they were: check their ends.</source>
      <translation>Les tronçons restent en place : vérifiez leurs extrémités.</translation>
    </message>
    <message>
      <source>The self-weight is taken this share higher, then lower.</source>
      <translation>Le poids propre est majoré, puis minoré, de cette fraction.</translation>
    </message>
    <message>
      <source>The sizes that the program may choose.</source>
      <translation>Les diamètres que le programme peut choisir.</translation>
    </message>
    <message>
      <source>The solid sets the length: the last span takes what is left.</source>
      <translation>Le solide fixe la longueur : la dernière travée prend le reste.</translation>
    </message>
    <message>
      <source>The span over the largest allowed camber or long-term sag.</source>
      <translation>Rapport de la portée à la contre-flèche ou à la flèche à long terme admissible.</translation>
    </message>
    <message>
      <source>The span over the largest allowed deflection under the frequent variable loads alone.</source>
      <translation>Rapport de la portée à la flèche admissible sous les seules charges variables fréquentes.</translation>
    </message>
    <message>
      <source>The span over the largest allowed sag after construction, in a building. Lower it where nothing brittle rests on the beam.</source>
      <translation>Rapport de la portée à la flèche admise après la construction, en bâtiment. Réduisez-le si rien de fragile ne repose sur la poutre.</translation>
    </message>
    <message>
      <source>The stage or combination whose limit kern and pressure lines are drawn</source>
      <translation>La phase ou la combinaison dont le noyau limite et les lignes de pression sont tracés</translation>
    </message>
    <message>
      <source>The stage or combination whose stresses are drawn</source>
      <translation>La phase ou la combinaison dont les contraintes sont tracées</translation>
    </message>
    <message>
      <source>The steel I, from z = 0.</source>
      <translation>La poutre métallique en I, à partir de z = 0.</translation>
    </message>
    <message>
      <source>The stiffeners stay where they were: check their positions.</source>
      <translation>Les raidisseurs restent en place : vérifiez leurs positions.</translation>
    </message>
    <message>
      <source>The stress stays level beyond it.</source>
      <translation>Au-delà, la contrainte reste constante.</translation>
    </message>
    <message>
      <source>The stresses hold, but the cover does not.</source>
      <translation>Les contraintes sont respectées, mais pas l’enrobage.</translation>
    </message>
    <message>
      <source>The supports also restrain the beam in ways that no height of the tendons cancels: a secondary moment of {moment:.0f} kN·m is left.</source>
      <translation>Les appuis gênent aussi la poutre d’une façon qu’aucune cote des câbles n’annule : il reste un moment hyperstatique de {moment:.0f} kN·m.</translation>
    </message>
    <message>
      <source>The tendon's mark on drawings and in the note.</source>
      <translation>Repère du câble sur les plans et dans la note.</translation>
    </message>
    <message>
      <source>The tendons do not fit in the concrete with the cover and spacing that they need.</source>
      <translation>Les câbles ne tiennent pas dans le béton avec l’enrobage et l’espacement requis.</translation>
    </message>
    <message>
      <source>The tendons seen from above</source>
      <translation>Les câbles vus de dessus</translation>
    </message>
    <message>
      <source>The title block and the language come from the beam's Project properties.</source>
      <translation>Le cartouche et la langue viennent des propriétés Projet de la poutre.</translation>
    </message>
    <message>
      <source>The typical cross-section.</source>
      <translation>La section courante.</translation>
    </message>
    <message>
      <source>The zone is cut into equal steps no longer than this, with a link in the middle of each.</source>
      <translation>La zone est divisée en pas égaux au plus de cette longueur, avec un cadre au milieu de chacun.</translation>
    </message>
    <message>
      <source>There is no cable zone without a tendon.</source>
      <translation>Sans câble, il n’y a pas de fuseau de passage.</translation>
    </message>
    <message>
      <source>These limits conflict. The best compromise, with about {strands:.0f} strands, misses them by {shortfall:.2f} MPa.</source>
      <translation>Ces limites sont incompatibles. Le meilleur compromis, avec environ {strands:.0f} torons, les dépasse de {shortfall:.2f} MPa.</translation>
    </message>
    <message>
      <source>These other checks fail:</source>
      <translation>Ces autres vérifications ne sont pas satisfaites :</translation>
    </message>
    <message>
      <source>They could not be placed in this section, so the losses are only guessed.</source>
      <translation>Ils n’ont pu être placés dans cette section : les pertes ne sont qu’estimées.</translation>
    </message>
    <message>
      <source>They have holes where tendons pass.</source>
      <translation>Ils sont percés au passage des câbles.</translation>
    </message>
    <message>
      <source>They keep their place in each span, unless an expression or a wire sets it.</source>
      <translation>Ils gardent leur place dans chaque travée, sauf si une expression ou une ligne la fixe.</translation>
    </message>
    <message>
      <source>Thickened webs at both ends.</source>
      <translation>Âmes épaissies aux deux abouts.</translation>
    </message>
    <message>
      <source>Thickness of each flat.</source>
      <translation>Épaisseur de chaque plat.</translation>
    </message>
    <message>
      <source>Thickness of each web.</source>
      <translation>Épaisseur de chaque âme.</translation>
    </message>
    <message>
      <source>Thickness of the bottom flange at its tips.</source>
      <translation>Épaisseur du talon à ses bords.</translation>
    </message>
    <message>
      <source>Thickness of the bottom slab.</source>
      <translation>Épaisseur du hourdis inférieur.</translation>
    </message>
    <message>
      <source>Thickness of the slab above the beam.</source>
      <translation>Épaisseur de la dalle au-dessus de la poutre.</translation>
    </message>
    <message>
      <source>Thickness of the slab, which lies on the top flange.</source>
      <translation>Épaisseur de la dalle, posée sur la semelle supérieure.</translation>
    </message>
    <message>
      <source>Thickness of the top flange at its tips.</source>
      <translation>Épaisseur de la table à ses bords.</translation>
    </message>
    <message>
      <source>Thickness of the top slab.</source>
      <translation>Épaisseur du hourdis supérieur.</translation>
    </message>
    <message>
      <source>Thickness of the web plate.</source>
      <translation>Épaisseur de la tôle d’âme.</translation>
    </message>
    <message>
      <source>Thickness of the web, or of each web of a box, in the block.</source>
      <translation>Épaisseur de l’âme, ou de chaque âme d’un caisson, à l’about.</translation>
    </message>
    <message>
      <source>Thickness of the web.</source>
      <translation>Épaisseur de l’âme.</translation>
    </message>
    <message>
      <source>This check does not apply here.</source>
      <translation>Cette vérification est sans objet ici.</translation>
    </message>
    <message>
      <source>This tendon follows {wire}. Edit that to move it.</source>
      <translation>Ce câble suit {wire}. Modifiez cet objet pour le déplacer.</translation>
    </message>
    <message>
      <source>Those with a friction of their own.</source>
      <translation>Ceux qui ont leur propre frottement.</translation>
    </message>
    <message>
      <source>Three-span bridge</source>
      <translation>Pont à trois travées</translation>
    </message>
    <message>
      <source>Thrust on the beam: {situation}</source>
      <translation>Poussée sur la poutre : {situation}</translation>
    </message>
    <message>
      <source>To be concordant, {name} would have to pass at z = {z:.0f} mm at x = {x:.2f} m, where its cover allows {low:.0f} to {high:.0f} mm. That is with R = {r:g}, the best from 0.05 to 0.20.</source>
      <translation>Pour être concordant, {name} devrait passer à z = {z:.0f} mm en x = {x:.2f} m, où son enrobage permet de {low:.0f} à {high:.0f} mm. Cela avec R = {r:g}, le meilleur de 0,05 à 0,20.</translation>
    </message>
    <message>
      <source>To move it, edit its tendon and drag the point.</source>
      <translation>Pour le déplacer, modifiez son câble et faites glisser le point.</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Haut</translation>
    </message>
    <message>
      <source>Top modulus (10⁶ mm³)</source>
      <translation>I/v supérieur (10⁶ mm³)</translation>
    </message>
    <message>
      <source>Top, greatest</source>
      <translation>Fibre sup., max.</translation>
    </message>
    <message>
      <source>Top, least</source>
      <translation>Fibre sup., min.</translation>
    </message>
    <message>
      <source>Trial: {point}</source>
      <translation>Essai : {point}</translation>
    </message>
    <message>
      <source>Two spans of 30 m. The tendons rise over the middle support and slide on their deviators.</source>
      <translation>Deux travées de 30 m. Les câbles remontent sur l’appui central et glissent sur leurs déviateurs.</translation>
    </message>
    <message>
      <source>Two-span composite girder</source>
      <translation>Poutre mixte à deux travées</translation>
    </message>
    <message>
      <source>Type a length in any unit, such as 0,12 m, or paste cells from a spreadsheet</source>
      <translation>Saisissez une longueur dans l’unité de votre choix, comme 0,12 m, ou collez des cellules d’un tableur</translation>
    </message>
    <message>
      <source>Ultimate bending needs bars besides these tendons.</source>
      <translation>La flexion à l’ELU exige des aciers passifs en plus de ces câbles.</translation>
    </message>
    <message>
      <source>Ultimate horizontal force on the bearing, positive when it pulls towards the beam's end.</source>
      <translation>Effort horizontal ultime sur l’appui, positif s’il tire vers l’about.</translation>
    </message>
    <message>
      <source>Ultimate moment and resistance</source>
      <translation>Moment ultime et moment résistant</translation>
    </message>
    <message>
      <source>Ultimate shear of the loads and secondary effects</source>
      <translation>Effort tranchant ultime des charges et des effets hyperstatiques</translation>
    </message>
    <message>
      <source>Ultimate, greatest M</source>
      <translation>ELU, M max.</translation>
    </message>
    <message>
      <source>Ultimate, greatest N</source>
      <translation>ELU, N max.</translation>
    </message>
    <message>
      <source>Ultimate, least M</source>
      <translation>ELU, M min.</translation>
    </message>
    <message>
      <source>Ultimate, least N</source>
      <translation>ELU, N min.</translation>
    </message>
    <message>
      <source>Uncracked stresses: {situation}</source>
      <translation>Contraintes en section non fissurée : {situation}</translation>
    </message>
    <message>
      <source>Under Eurocode 2, a road bridge takes EN 1992-2, its own load factors and the fatigue checks. A beam under LM1, A or Bc is always one.</source>
      <translation>Selon l’Eurocode 2, un pont routier relève de l’EN 1992-2, de ses propres coefficients et des vérifications à la fatigue. Une poutre sous LM1, A ou Bc en est toujours un.</translation>
    </message>
    <message>
      <source>Uniform load that goes with your axles.</source>
      <translation>Charge répartie qui accompagne vos essieux.</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Haut</translation>
    </message>
    <message>
      <source>Variable loads with the same action name lead together; different actions lead in turn.</source>
      <translation>Les charges variables d’une même action sont dominantes ensemble ; des actions différentes le sont tour à tour.</translation>
    </message>
    <message>
      <source>Variable loads, greatest</source>
      <translation>Charges variables, max.</translation>
    </message>
    <message>
      <source>Variable loads, least</source>
      <translation>Charges variables, min.</translation>
    </message>
    <message>
      <source>Vertical size.</source>
      <translation>Dimension verticale.</translation>
    </message>
    <message>
      <source>Vertical stiffness of a spring.</source>
      <translation>Raideur verticale d’un appui élastique.</translation>
    </message>
    <message>
      <source>Waived: {checks} — “{reason}”</source>
      <translation>Pris en charge : {checks} — « {reason} »</translation>
    </message>
    <message>
      <source>Waiver of a failure mode: {title}</source>
      <translation>Prise en charge d’un mode de ruine : {title}</translation>
    </message>
    <message>
      <source>What is placed behind anchors. Links stand in for a spiral with no room.</source>
      <translation>Ce qui est placé derrière les ancrages. Des cadres remplacent une frette qui manque de place.</translation>
    </message>
    <message>
      <source>What the bars are for, and so which checks count them. Stirrup, surface, bursting and equilibrium bars are links; interface bars loop into the topping; corner bars are level U-bars; the rest are straight.</source>
      <translation>Le rôle des armatures, donc les vérifications qui les comptent. Étriers et aciers de surface, d’éclatement et d’équilibre sont des cadres ; les aciers de couture remontent dans la dalle ; les aciers de coin sont des U horizontaux ; les autres sont droits.</translation>
    </message>
    <message>
      <source>What the links go round.</source>
      <translation>Ce que les cadres entourent.</translation>
    </message>
    <message>
      <source>What to plot against the degree of prestress</source>
      <translation>Grandeur à tracer en fonction du degré de précontrainte</translation>
    </message>
    <message>
      <source>Where sections are checked.</source>
      <translation>Position des sections vérifiées.</translation>
    </message>
    <message>
      <source>Where the bars end.</source>
      <translation>Fin des barres.</translation>
    </message>
    <message>
      <source>Where the bars start.</source>
      <translation>Début des barres.</translation>
    </message>
    <message>
      <source>Where the beam is lifted or rests.</source>
      <translation>Points de levage ou de calage de la poutre.</translation>
    </message>
    <message>
      <source>Where the segment ends.</source>
      <translation>Fin du tronçon.</translation>
    </message>
    <message>
      <source>Where the segment starts.</source>
      <translation>Début du tronçon.</translation>
    </message>
    <message>
      <source>Where the vertical mirror stands across the beam.</source>
      <translation>Position transversale du plan de symétrie vertical.</translation>
    </message>
    <message>
      <source>Where they stand. Give this or a spacing.</source>
      <translation>Leurs positions. Donnez-les, ou bien un espacement.</translation>
    </message>
    <message>
      <source>Who deals with it, and where. It is printed beside every verdict.</source>
      <translation>Qui s’en charge, et dans quel document. Ce motif est imprimé à côté de chaque conclusion.</translation>
    </message>
    <message>
      <source>Who deals with it, and where? Your reason is printed beside every verdict.</source>
      <translation>Qui s’en charge, et dans quel document ? Votre motif est imprimé à côté de chaque conclusion.</translation>
    </message>
    <message>
      <source>Who issues the documents.</source>
      <translation>L’émetteur des documents.</translation>
    </message>
    <message>
      <source>Who the work is for.</source>
      <translation>Le destinataire de l’étude.</translation>
    </message>
    <message>
      <source>Whose losses and net section the diagram uses</source>
      <translation>Les pertes et la section nette qu’utilise le diagramme</translation>
    </message>
    <message>
      <source>Widest spacing chosen for stirrups and for skin bars.</source>
      <translation>Plus grand espacement choisi pour les étriers et les aciers de peau.</translation>
    </message>
    <message>
      <source>Width of slab that this beam carries.</source>
      <translation>Largeur de dalle portée par cette poutre.</translation>
    </message>
    <message>
      <source>Width of slab that this girder carries.</source>
      <translation>Largeur de dalle portée par cette poutre.</translation>
    </message>
    <message>
      <source>Width of the section.</source>
      <translation>Largeur de la section.</translation>
    </message>
    <message>
      <source>Width over the outer faces of the webs.</source>
      <translation>Largeur entre faces extérieures des âmes.</translation>
    </message>
    <message>
      <source>Width that the LM1 or A surface load covers.</source>
      <translation>Largeur couverte par la charge surfacique LM1 ou A.</translation>
    </message>
    <message>
      <source>Width, then thickness.</source>
      <translation>Largeur, puis épaisseur.</translation>
    </message>
    <message>
      <source>With R = {r:g}, the concordant layout fails a check at x = {x:.2f} m: {check}.</source>
      <translation>Avec R = {r:g}, le tracé concordant ne satisfait pas une vérification en x = {x:.2f} m : {check}.</translation>
    </message>
    <message>
      <source>With variable, greatest</source>
      <translation>Avec variables, max.</translation>
    </message>
    <message>
      <source>With variable, least</source>
      <translation>Avec variables, min.</translation>
    </message>
    <message>
      <source>Wobble = friction × k = {wobble:.3g} /m</source>
      <translation>Perte en ligne = frottement × k = {wobble:.3g} /m</translation>
    </message>
    <message>
      <source>Write the current beam as a TOML beam file</source>
      <translation>Enregistrer la poutre courante dans un fichier TOML</translation>
    </message>
    <message>
      <source>Yield stress (fe) of the placed bars, all ribbed.</source>
      <translation>Limite d’élasticité (fe) des armatures placées, toutes à haute adhérence.</translation>
    </message>
    <message>
      <source>Yield stress of all the plates.</source>
      <translation>Limite d’élasticité de toutes les tôles.</translation>
    </message>
    <message>
      <source>Yielded</source>
      <translation>Plastifié</translation>
    </message>
    <message>
      <source>Your own axles, the first lane of Eurocode load model 1, or the French A or Bc system.</source>
      <translation>Vos propres essieux, la première voie du modèle de charge 1 de l’Eurocode, ou le système A ou Bc.</translation>
    </message>
    <message>
      <source>Yours</source>
      <translation>Manuel</translation>
    </message>
    <message>
      <source>a Courtot path over these spans has {count} heights</source>
      <translation>un tracé de Courtot sur ces travées a {count} cotes</translation>
    </message>
    <message>
      <source>a Courtot path takes its points from the spans: make it parabolas first</source>
      <translation>un tracé de Courtot tire ses points des travées : convertissez-le d’abord en paraboles</translation>
    </message>
    <message>
      <source>a block that fills the void cannot taper</source>
      <translation>un about qui comble l’évidement ne peut avoir de transition</translation>
    </message>
    <message>
      <source>a column needs one</source>
      <translation>valeur requise pour un poteau</translation>
    </message>
    <message>
      <source>a column under a soffit that is not flat needs one</source>
      <translation>un poteau sous une sous-face non plane en exige une</translation>
    </message>
    <message>
      <source>a composite girder has none</source>
      <translation>une poutre mixte n’en a pas</translation>
    </message>
    <message>
      <source>a corner of a section is given by its y and z; x stays 0</source>
      <translation>un sommet de section est donné par y et z ; x reste nul</translation>
    </message>
    <message>
      <source>a parabola needs three points: make it a polyline for a straight tendon</source>
      <translation>une parabole demande trois points : pour un câble droit, prenez une polyligne</translation>
    </message>
    <message>
      <source>a point load needs its position, and only a point load has one</source>
      <translation>une charge ponctuelle exige sa position, et elle seule en a une</translation>
    </message>
    <message>
      <source>a polygon has no web to thicken: give its end zones as segments</source>
      <translation>un polygone n’a pas d’âme à épaissir : définissez ses abouts par des tronçons</translation>
    </message>
    <message>
      <source>a polyline needs at least 2 points</source>
      <translation>une polyligne demande au moins 2 points</translation>
    </message>
    <message>
      <source>a spring needs one</source>
      <translation>valeur requise pour un appui élastique</translation>
    </message>
    <message>
      <source>a statically determinate beam has no secondary moment: every layout is concordant</source>
      <translation>une poutre isostatique n’a pas de moment hyperstatique : tout tracé est concordant</translation>
    </message>
    <message>
      <source>a steel-concrete girder is checked by the same rules under either code</source>
      <translation>une poutre mixte acier-béton est vérifiée selon les mêmes règles quel que soit le règlement</translation>
    </message>
    <message>
      <source>a tendon keeps its two ends: move them instead</source>
      <translation>un câble garde ses deux extrémités : déplacez-les plutôt</translation>
    </message>
    <message>
      <source>a thermal gradient is a variable load</source>
      <translation>un gradient thermique est une charge variable</translation>
    </message>
    <message>
      <source>add one first: it gives the steel, the duct and the largest unit</source>
      <translation>ajoutez-en un d’abord : il donne l’acier, la gaine et la plus grosse unité</translation>
    </message>
    <message>
      <source>along the selected edge</source>
      <translation>selon l’arête sélectionnée</translation>
    </message>
    <message>
      <source>an external tendon runs straight between deviators: use a polyline</source>
      <translation>un câble extérieur est droit entre déviateurs : prenez une polyligne</translation>
    </message>
    <message>
      <source>at the least cover</source>
      <translation>à l’enrobage minimal</translation>
    </message>
    <message>
      <source>at {place}</source>
      <translation>en {place}</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automatique</translation>
    </message>
    <message>
      <source>automatic: {value}</source>
      <translation>automatique : {value}</translation>
    </message>
    <message>
      <source>bars are not placed in a composite girder</source>
      <translation>le ferraillage n’est pas placé dans une poutre mixte</translation>
    </message>
    <message>
      <source>belongs to no beam</source>
      <translation>n’appartient à aucune poutre</translation>
    </message>
    <message>
      <source>belongs to no tendon</source>
      <translation>n’appartient à aucun câble</translation>
    </message>
    <message>
      <source>box</source>
      <translation>caisson</translation>
    </message>
    <message>
      <source>bursting</source>
      <translation>éclatement</translation>
    </message>
    <message>
      <source>cable zone</source>
      <translation>fuseau de passage</translation>
    </message>
    <message>
      <source>cancelled: no bar was changed</source>
      <translation>annulé : aucune armature n’a été modifiée</translation>
    </message>
    <message>
      <source>cannot be composite: only the whole beam can</source>
      <translation>ne peut être mixte : seule la poutre entière peut l’être</translation>
    </message>
    <message>
      <source>cannot be negative</source>
      <translation>ne peut être négatif</translation>
    </message>
    <message>
      <source>centroid {level:.0f} mm</source>
      <translation>G à {level:.0f} mm</translation>
    </message>
    <message>
      <source>close the open task panel first</source>
      <translation>fermez d’abord le panneau de tâches ouvert</translation>
    </message>
    <message>
      <source>columns are not covered under a composite girder</source>
      <translation>les poteaux ne sont pas couverts sous une poutre mixte</translation>
    </message>
    <message>
      <source>composite</source>
      <translation>mixte</translation>
    </message>
    <message>
      <source>corner</source>
      <translation>coin</translation>
    </message>
    <message>
      <source>courtot</source>
      <translation>Courtot</translation>
    </message>
    <message>
      <source>cover limit {value}</source>
      <translation>limite d’enrobage {value}</translation>
    </message>
    <message>
      <source>debonded strands need one</source>
      <translation>valeur requise pour des torons gainés</translation>
    </message>
    <message>
      <source>e (mm)</source>
      <translation>e (mm)</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>vide</translation>
    </message>
    <message>
      <source>en</source>
      <translation>anglais</translation>
    </message>
    <message>
      <source>encloses no area (less than 1 mm²); coordinates are in mm</source>
      <translation>n’enferme aucune aire (moins de 1 mm²) ; les coordonnées sont en mm</translation>
    </message>
    <message>
      <source>equilibrium</source>
      <translation>équilibre général</translation>
    </message>
    <message>
      <source>exceeds flattest_strut</source>
      <translation>dépasse flattest_strut</translation>
    </message>
    <message>
      <source>exceeds the greatest spacing</source>
      <translation>dépasse l’espacement maximal</translation>
    </message>
    <message>
      <source>exceeds the number of strands in the row</source>
      <translation>dépasse le nombre de torons du lit</translation>
    </message>
    <message>
      <source>exceeds the strength at 28 days</source>
      <translation>dépasse la résistance à 28 jours</translation>
    </message>
    <message>
      <source>expected a direction of three numbers</source>
      <translation>une direction de trois nombres est attendue</translation>
    </message>
    <message>
      <source>expected a whole number, not {number:g}</source>
      <translation>un nombre entier est attendu, et non {number:g}</translation>
    </message>
    <message>
      <source>expected one at each support and one in each span</source>
      <translation>il en faut une sur chaque appui et une dans chaque travée</translation>
    </message>
    <message>
      <source>expected one fewer than the axles</source>
      <translation>il en faut un de moins que d’essieux</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>non conforme</translation>
    </message>
    <message>
      <source>fails</source>
      <translation>dépassé</translation>
    </message>
    <message>
      <source>follows from its place on the tendon</source>
      <translation>découle de sa place sur le câble</translation>
    </message>
    <message>
      <source>fr</source>
      <translation>français</translation>
    </message>
    <message>
      <source>from the cover</source>
      <translation>selon l’enrobage</translation>
    </message>
    <message>
      <source>give at least one</source>
      <translation>donnez-en au moins un</translation>
    </message>
    <message>
      <source>give axles, a lane load or a system</source>
      <translation>donnez des essieux, une charge répartie ou un système</translation>
    </message>
    <message>
      <source>give either the area or the number of bars</source>
      <translation>donnez soit la section, soit le nombre de barres</translation>
    </message>
    <message>
      <source>give either their positions or a spacing</source>
      <translation>donnez soit leurs positions, soit un espacement</translation>
    </message>
    <message>
      <source>give one of uniform, point or gradient</source>
      <translation>donnez une charge répartie, une charge ponctuelle ou un gradient</translation>
    </message>
    <message>
      <source>give one of uniform, point or gradient, not several</source>
      <translation>donnez une charge répartie, une charge ponctuelle ou un gradient, et non plusieurs</translation>
    </message>
    <message>
      <source>give this or the wobble, not both</source>
      <translation>donnez cette valeur ou la perte en ligne, pas les deux</translation>
    </message>
    <message>
      <source>has changed: recompute the document</source>
      <translation>a changé : recalculez le document</translation>
    </message>
    <message>
      <source>has no length along the axis given</source>
      <translation>n’a aucune longueur selon l’axe donné</translation>
    </message>
    <message>
      <source>has no lines for a tendon to follow</source>
      <translation>n’a aucune ligne qu’un câble puisse suivre</translation>
    </message>
    <message>
      <source>has no lines; draw a closed outline</source>
      <translation>n’a aucune ligne ; dessinez un contour fermé</translation>
    </message>
    <message>
      <source>has no shape</source>
      <translation>n’a pas de forme</translation>
    </message>
    <message>
      <source>has no shape; recompute it first</source>
      <translation>n’a pas de forme ; recalculez-le d’abord</translation>
    </message>
    <message>
      <source>in N, mm and MPa: {values}</source>
      <translation>en N, mm et MPa : {values}</translation>
    </message>
    <message>
      <source>interface</source>
      <translation>couture</translation>
    </message>
    <message>
      <source>is a second support at the same place: delete one</source>
      <translation>est un second appui au même endroit : supprimez-en un</translation>
    </message>
    <message>
      <source>is a solid; select one of its faces to use as a section</source>
      <translation>est un solide ; sélectionnez l’une de ses faces comme section</translation>
    </message>
    <message>
      <source>is already a Prestress object</source>
      <translation>est déjà un objet Prestress</translation>
    </message>
    <message>
      <source>is closed or has faces; a tendon follows one open line</source>
      <translation>est fermé ou a des faces ; un câble suit une seule ligne ouverte</translation>
    </message>
    <message>
      <source>is given twice</source>
      <translation>valeur donnée deux fois</translation>
    </message>
    <message>
      <source>is its own mirror image, so the copy would lie on top of it</source>
      <translation>est son propre symétrique : la copie lui serait superposée</translation>
    </message>
    <message>
      <source>is loaded within 3 days, when Eurocode 2 gives it no strength</source>
      <translation>est chargé dans les 3 jours, quand l’Eurocode 2 ne lui donne aucune résistance</translation>
    </message>
    <message>
      <source>is missing</source>
      <translation>valeur manquante</translation>
    </message>
    <message>
      <source>is more than the elongation: the strands would go slack</source>
      <translation>dépasse l’allongement : les torons seraient détendus</translation>
    </message>
    <message>
      <source>is more than the elongation: the tendon would go slack</source>
      <translation>dépasse l’allongement : le câble serait détendu</translation>
    </message>
    <message>
      <source>is narrower than the top flange</source>
      <translation>est plus étroite que la semelle supérieure</translation>
    </message>
    <message>
      <source>is narrower than the web or than it is thick: give its width first</source>
      <translation>est plus étroite que l’âme ou que sa propre épaisseur : donnez d’abord sa largeur</translation>
    </message>
    <message>
      <source>is needed for a spiral</source>
      <translation>valeur requise pour une frette</translation>
    </message>
    <message>
      <source>is not a Prestress object</source>
      <translation>n’est pas un objet Prestress</translation>
    </message>
    <message>
      <source>is not a beam</source>
      <translation>n’est pas une poutre</translation>
    </message>
    <message>
      <source>is not a solid: it encloses no volume</source>
      <translation>n’est pas un solide : il n’enferme aucun volume</translation>
    </message>
    <message>
      <source>is not a valid solid; see Part &gt; Check geometry</source>
      <translation>n’est pas un solide valide ; voir Part &gt; Vérifier la géométrie</translation>
    </message>
    <message>
      <source>is not covered on a composite girder</source>
      <translation>n’est pas couvert pour une poutre mixte</translation>
    </message>
    <message>
      <source>is not flat; a section lies in one plane</source>
      <translation>n’est pas plan ; une section tient dans un seul plan</translation>
    </message>
    <message>
      <source>is off the beam</source>
      <translation>est hors de la poutre</translation>
    </message>
    <message>
      <source>is reached before the proof stress</source>
      <translation>est atteinte avant la limite d’élasticité</translation>
    </message>
    <message>
      <source>is shorter than the strands</source>
      <translation>est plus court que les torons</translation>
    </message>
    <message>
      <source>kern</source>
      <translation>noyau</translation>
    </message>
    <message>
      <source>least</source>
      <translation>minimum</translation>
    </message>
    <message>
      <source>leaves no room for a web</source>
      <translation>ne laisse pas de place pour une âme</translation>
    </message>
    <message>
      <source>level</source>
      <translation>horizontal</translation>
    </message>
    <message>
      <source>lies outside the concrete at {place}</source>
      <translation>sort du béton en {place}</translation>
    </message>
    <message>
      <source>lies outside the outline</source>
      <translation>se trouve hors du contour</translation>
    </message>
    <message>
      <source>lies past the middle of the strands</source>
      <translation>se trouve au-delà du milieu des torons</translation>
    </message>
    <message>
      <source>limit {value}</source>
      <translation>limite {value}</translation>
    </message>
    <message>
      <source>magnified {factor:g} times</source>
      <translation>amplifiée {factor:g} fois</translation>
    </message>
    <message>
      <source>mm, positive downwards</source>
      <translation>mm, positif vers le bas</translation>
    </message>
    <message>
      <source>more than {most} characters of cells</source>
      <translation>plus de {most} caractères dans les cellules</translation>
    </message>
    <message>
      <source>must be "external" on a composite girder</source>
      <translation>doit être « extérieur » sur une poutre mixte</translation>
    </message>
    <message>
      <source>must be at least {bound}, not {given}{hint}</source>
      <translation>doit valoir au moins {bound}, et non {given}{hint}</translation>
    </message>
    <message>
      <source>must be at most {bound}, not {given}{hint}</source>
      <translation>doit valoir au plus {bound}, et non {given}{hint}</translation>
    </message>
    <message>
      <source>must be even in a row with no middle strand, to keep it symmetric</source>
      <translation>doit être pair dans un lit sans toron central, pour qu’il reste symétrique</translation>
    </message>
    <message>
      <source>must fall between the first stressing and any topping</source>
      <translation>doit se situer entre la première mise en tension et le coulage de la dalle</translation>
    </message>
    <message>
      <source>must lie beyond the start</source>
      <translation>doit se trouver au-delà du début</translation>
    </message>
    <message>
      <source>needs at least 3 different points</source>
      <translation>demande au moins 3 points distincts</translation>
    </message>
    <message>
      <source>needs the same numbers of corners and holes as the section</source>
      <translation>doit avoir autant de sommets et d’évidements que la section</translation>
    </message>
    <message>
      <source>no check</source>
      <translation>néant</translation>
    </message>
    <message>
      <source>no tendon acts on this section</source>
      <translation>aucun câble n’agit sur cette section</translation>
    </message>
    <message>
      <source>no usual section carries these loads: it would be deeper than a sixth of the span</source>
      <translation>aucune section courante ne porte ces charges : sa hauteur dépasserait le sixième de la portée</translation>
    </message>
    <message>
      <source>none runs in a duct from the first support to the last</source>
      <translation>aucun ne va sous gaine du premier appui au dernier</translation>
    </message>
    <message>
      <source>not a finite number</source>
      <translation>n’est pas un nombre fini</translation>
    </message>
    <message>
      <source>not a number (NaN)</source>
      <translation>n’est pas un nombre (NaN)</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>non vérifié</translation>
    </message>
    <message>
      <source>on the centroid</source>
      <translation>sur le centre de gravité</translation>
    </message>
    <message>
      <source>one of them is given twice</source>
      <translation>l’un d’eux est donné deux fois</translation>
    </message>
    <message>
      <source>only a composite girder has stiffeners</source>
      <translation>seule une poutre mixte a des raidisseurs</translation>
    </message>
    <message>
      <source>only a composite girder has them</source>
      <translation>seule une poutre mixte en a</translation>
    </message>
    <message>
      <source>only a permanent load has one</source>
      <translation>seule une charge permanente en a un</translation>
    </message>
    <message>
      <source>only a spaced row has a start and an end</source>
      <translation>seule une file régulière a un début et une fin</translation>
    </message>
    <message>
      <source>only a uniform load has a start and an end</source>
      <translation>seule une charge répartie a un début et une fin</translation>
    </message>
    <message>
      <source>only an end can be free: join the two spans instead</source>
      <translation>seule une extrémité peut être libre : réunissez plutôt les deux travées</translation>
    </message>
    <message>
      <source>only an external tendon has them</source>
      <translation>seul un câble extérieur en a</translation>
    </message>
    <message>
      <source>only pre-tensioned strands come in rows</source>
      <translation>seuls les torons de pré-tension sont disposés en lits</translation>
    </message>
    <message>
      <source>over</source>
      <translation>sur</translation>
    </message>
    <message>
      <source>overlaps another segment or runs past an end of the beam</source>
      <translation>chevauche un autre tronçon ou dépasse un about de la poutre</translation>
    </message>
    <message>
      <source>parabolas</source>
      <translation>paraboles</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>conforme</translation>
    </message>
    <message>
      <source>points along the beam; it must point across it</source>
      <translation>est dirigé le long de la poutre ; il doit lui être transversal</translation>
    </message>
    <message>
      <source>polygon</source>
      <translation>polygone</translation>
    </message>
    <message>
      <source>polyline</source>
      <translation>polyligne</translation>
    </message>
    <message>
      <source>present</source>
      <translation>actuel</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>pression</translation>
    </message>
    <message>
      <source>rectangle</source>
      <translation>rectangle</translation>
    </message>
    <message>
      <source>resultant</source>
      <translation>câble moyen</translation>
    </message>
    <message>
      <source>row {number}</source>
      <translation>ligne {number}</translation>
    </message>
    <message>
      <source>row {row} would be a new point, and needs x and z</source>
      <translation>la ligne {row} serait un nouveau point, et demande x et z</translation>
    </message>
    <message>
      <source>select an edge in the 3D view, then choose this again</source>
      <translation>sélectionnez une arête dans la vue 3D, puis refaites ce choix</translation>
    </message>
    <message>
      <source>skin</source>
      <translation>peau</translation>
    </message>
    <message>
      <source>stirrup</source>
      <translation>étrier</translation>
    </message>
    <message>
      <source>stirrups go round the web or a flange</source>
      <translation>les étriers entourent l’âme ou une membrure</translation>
    </message>
    <message>
      <source>sub</source>
      <translation>sous</translation>
    </message>
    <message>
      <source>surface</source>
      <translation>surface</translation>
    </message>
    <message>
      <source>tee</source>
      <translation>en T</translation>
    </message>
    <message>
      <source>the bars do not fit in the section: choose a higher degree or larger bars</source>
      <translation>les barres ne tiennent pas dans la section : choisissez un degré plus élevé ou de plus grosses barres</translation>
    </message>
    <message>
      <source>the beam is a mechanism: it needs two supports, or one that is fixed</source>
      <translation>la poutre est un mécanisme : il lui faut deux appuis, ou un encastrement</translation>
    </message>
    <message>
      <source>the beam's end, less the cover</source>
      <translation>extrémité de la poutre, moins l’enrobage</translation>
    </message>
    <message>
      <source>the beam's start, less the cover</source>
      <translation>origine de la poutre, moins l’enrobage</translation>
    </message>
    <message>
      <source>the concrete would crush before the steel yields: enlarge the section</source>
      <translation>le béton s’écraserait avant la plastification de l’acier : agrandissez la section</translation>
    </message>
    <message>
      <source>the copies need a step across or up</source>
      <translation>les copies exigent un pas transversal ou vertical</translation>
    </message>
    <message>
      <source>the design tools do not cover external tendons</source>
      <translation>les outils de dimensionnement ne couvrent pas les câbles extérieurs</translation>
    </message>
    <message>
      <source>the design tools do not cover steel-concrete composite girders</source>
      <translation>les outils de dimensionnement ne couvrent pas les poutres mixtes acier-béton</translation>
    </message>
    <message>
      <source>the design tools need a web that runs straight along the whole beam</source>
      <translation>les outils de dimensionnement exigent une âme rectiligne sur toute la poutre</translation>
    </message>
    <message>
      <source>the loads bend no section of this beam</source>
      <translation>les charges ne fléchissent aucune section de cette poutre</translation>
    </message>
    <message>
      <source>the losses do not settle: there is far too much prestress for this section</source>
      <translation>les pertes ne convergent pas : la précontrainte est bien trop forte pour cette section</translation>
    </message>
    <message>
      <source>the losses take all of it: raise it</source>
      <translation>les pertes l’absorbent entièrement : augmentez-la</translation>
    </message>
    <message>
      <source>the object that gave the concrete is gone: link another, or turn SourceGiven off</source>
      <translation>l’objet qui définissait le béton a disparu : liez-en un autre, ou désactivez SourceGiven</translation>
    </message>
    <message>
      <source>the pitch of a spiral must exceed the bar's diameter</source>
      <translation>le pas d’une frette doit dépasser le diamètre de la barre</translation>
    </message>
    <message>
      <source>the second must lie at least 100 mm beyond the first</source>
      <translation>le second doit être au moins 100 mm au-delà du premier</translation>
    </message>
    <message>
      <source>the slab must be cast after the beam is first stressed</source>
      <translation>la dalle doit être coulée après la première mise en tension</translation>
    </message>
    <message>
      <source>the sleeves meet: nothing is bonded</source>
      <translation>les gainages se rejoignent : rien n’est adhérent</translation>
    </message>
    <message>
      <source>the study of partial prestress does not cover a beam with one</source>
      <translation>l’étude de précontrainte partielle ne couvre pas une poutre qui en a une</translation>
    </message>
    <message>
      <source>the study of partial prestress needs the stretched face to be level</source>
      <translation>l’étude de précontrainte partielle exige une face tendue horizontale</translation>
    </message>
    <message>
      <source>the tendons cannot reach the side of the section that the loads stretch</source>
      <translation>les câbles ne peuvent atteindre le côté de la section que les charges tendent</translation>
    </message>
    <message>
      <source>the two blocks and their tapers are longer than the beam</source>
      <translation>les deux abouts et leurs transitions sont plus longs que la poutre</translation>
    </message>
    <message>
      <source>the worst</source>
      <translation>la plus sollicitée</translation>
    </message>
    <message>
      <source>the x of a Courtot path follow from the spans, R and Q</source>
      <translation>les x d’un tracé de Courtot découlent des portées, de R et de Q</translation>
    </message>
    <message>
      <source>there are no cells to paste</source>
      <translation>il n’y a aucune cellule à coller</translation>
    </message>
    <message>
      <source>these links are given by a zone and a spacing</source>
      <translation>ces cadres sont définis par une zone et un espacement</translation>
    </message>
    <message>
      <source>tie-back</source>
      <translation>entraînement</translation>
    </message>
    <message>
      <source>to suit the beam's length</source>
      <translation>selon la longueur de la poutre</translation>
    </message>
    <message>
      <source>trial</source>
      <translation>essai</translation>
    </message>
    <message>
      <source>two bars lie in the same place</source>
      <translation>deux barres sont au même endroit</translation>
    </message>
    <message>
      <source>two legs lie in the same place</source>
      <translation>deux brins sont au même endroit</translation>
    </message>
    <message>
      <source>x = {x:g} mm is not between two joints of the tendon</source>
      <translation>x = {x:g} mm n’est pas entre deux raccords du câble</translation>
    </message>
    <message>
      <source>x = {x:g} mm is off the beam, which runs from {start:g} to {end:g} mm</source>
      <translation>x = {x:g} mm est hors de la poutre, qui va de {start:g} à {end:g} mm</translation>
    </message>
    <message>
      <source>x step</source>
      <translation>Pas en x</translation>
    </message>
    <message>
      <source>y of more legs in a wide web. Each pair, from the left, makes one more link.</source>
      <translation>y des brins supplémentaires d’une âme large. Chaque paire, depuis la gauche, forme un cadre de plus.</translation>
    </message>
    <message>
      <source>y, z step</source>
      <translation>Pas en y, z</translation>
    </message>
    <message>
      <source>z at support, low point, support, and so on.</source>
      <translation>z sur appui, au point bas, sur appui, etc.</translation>
    </message>
    <message>
      <source>z, depth × {times:.1f}</source>
      <translation>z, hauteurs × {times:.1f}</translation>
    </message>
    <message>
      <source>zone</source>
      <translation>fuseau</translation>
    </message>
    <message>
      <source>{axis} (mm)</source>
      <translation>{axis} (mm)</translation>
    </message>
    <message>
      <source>{count} checks</source>
      <translation>{count} vérifications</translation>
    </message>
    <message>
      <source>{count} files were written to {folder}.</source>
      <translation>{count} fichiers ont été écrits dans {folder}.</translation>
    </message>
    <message>
      <source>{count} rows; the limit is {most}</source>
      <translation>{count} lignes ; la limite est {most}</translation>
    </message>
    <message>
      <source>{kind} at {x:g} m</source>
      <translation>{kind} à {x:g} m</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} à {high}</translation>
    </message>
    <message>
      <source>{margin:.2f} MPa to spare: {limit}.</source>
      <translation>Marge de {margin:.2f} MPa : {limit}.</translation>
    </message>
    <message>
      <source>{mass:.0f} kg in all. Double-click a group to change it.</source>
      <translation>{mass:.0f} kg au total. Double-cliquez sur un groupe pour le modifier.</translation>
    </message>
    <message>
      <source>{number} of {count}</source>
      <translation>{number} sur {count}</translation>
    </message>
    <message>
      <source>{passed} pass, {failed} fail, {open} not checked, {waived} waived. Worst: {check}, {use}</source>
      <translation>Conformes : {passed}, en défaut : {failed}, non faites : {open}, prises en charge : {waived}. Au pire : {check}, {use}</translation>
    </message>
    <message>
      <source>{passed} pass, {failed} fail, {open} not checked. Worst: {check}, {use}</source>
      <translation>Conformes : {passed}, en défaut : {failed}, non faites : {open}. Au pire : {check}, {use}</translation>
    </message>
    <message>
      <source>{role}: x {x:.8g}, y {y:g}, z {z:g} mm</source>
      <translation>{role} : x {x:.8g}, y {y:g}, z {z:g} mm</translation>
    </message>
    <message>
      <source>{size} at {pitch:.0f} mm</source>
      <translation>{size} e = {pitch:.0f} mm</translation>
    </message>
    <message>
      <source>{strands} strands do not fit in this section</source>
      <translation>{strands} torons ne tiennent pas dans cette section</translation>
    </message>
    <message>
      <source>{width:.0f} × {height:.0f} mm</source>
      <translation>{width:.0f} × {height:.0f} mm</translation>
    </message>
    <message>
      <source>{width} columns do not fit in x, y and z from here</source>
      <translation>{width} colonnes ne tiennent pas dans x, y et z à partir d’ici</translation>
    </message>
    <message>
      <source>• {cause}, at x = {x:.2f} m</source>
      <translation>• {cause}, en x = {x:.2f} m</translation>
    </message>
    <message>
      <source>• {check}, at x = {x:.2f} m (utilisation {use:.2f})</source>
      <translation>• {check}, en x = {x:.2f} m (taux de travail {use:.2f})</translation>
    </message>
    <message>
      <source>• {name}: {area:.0f} mm², anchored at z = {first:.0f} and {last:.0f} mm</source>
      <translation>• {name} : {area:.0f} mm², ancré à z = {first:.0f} et {last:.0f} mm</translation>
    </message>
    <message>
      <source>• {strands} at z = {z:.0f} mm</source>
      <translation>• {strands} à z = {z:.0f} mm</translation>
    </message>
    <message>
      <source>• {strands} at z = {z:.0f} mm, {debonded} of them sleeved for {length:.0f} mm</source>
      <translation>• {strands} à z = {z:.0f} mm, dont {debonded} gainés sur {length:.0f} mm</translation>
    </message>
  </context>
</TS>
