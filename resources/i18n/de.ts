<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de">
  <context>
    <name>FlightAccuracy</name>
    <message>
      <source>1,234.5</source>
      <translation>1.234,5</translation>
    </message>
    <message>
      <source>too little overlap ties the photos to controlled ones. Increase the overlap, or add control there.</source>
      <translation>zu wenig Überdeckung verbindet die Bilder mit gestützten. Erhöhen Sie die Überdeckung, oder setzen Sie dort Passpunkte.</translation>
    </message>
    <message>
      <source>The bundle does not use the direction or scale fixed at: {names}.</source>
      <translation>Die Bündelausgleichung nutzt weder Richtung noch Maßstab dieser Punkte: {names}.</translation>
    </message>
    <message>
      <source>nothing fixes the position. Add three control points, or give GNSS_SIGMA.</source>
      <translation>nichts legt die Lage fest. Setzen Sie drei Passpunkte, oder geben Sie GNSS_SIGMA an.</translation>
    </message>
    <message>
      <source>nothing fixes the height. Let three control points fix it, or give GNSS_SIGMA.</source>
      <translation>nichts legt die Höhe fest. Lassen Sie drei Passpunkte sie festlegen, oder geben Sie GNSS_SIGMA an.</translation>
    </message>
    <message>
      <source>one control point cannot fix the scale or direction. Add two more, well apart.</source>
      <translation>ein Passpunkt legt weder Maßstab noch Richtung fest. Setzen Sie zwei weitere, weit auseinander.</translation>
    </message>
    <message>
      <source>nothing fixes the roll, since the known heights lie on one straight line. Add control to both sides of it, or give GNSS_SIGMA and IMU_SIGMA.</source>
      <translation>nichts legt die Querneigung fest, da die bekannten Höhen auf einer Geraden liegen. Setzen Sie Passpunkte zu beiden Seiten, oder geben Sie GNSS_SIGMA und IMU_SIGMA an.</translation>
    </message>
    <message>
      <source>the strips are {apart} apart and only {width} wide, so nothing ties them together, and each is not fixed on its own. Fly them closer or higher, or check HEIGHT and CAMERA.</source>
      <translation>die Streifen liegen {apart} auseinander und sind nur {width} breit. Nichts verbindet sie, und keiner ist für sich festgelegt. Fliegen Sie enger oder höher, oder prüfen Sie HEIGHT und CAMERA.</translation>
    </message>
    <message>
      <source>Control that fewer than two photos see is not used: {names}.</source>
      <translation>Passpunkte in weniger als zwei Bildern werden nicht genutzt: {names}.</translation>
    </message>
    <message>
      <source>Check that the heights and the DEM have the same datum, or give HEIGHT.</source>
      <translation>Prüfen Sie, ob die Höhen und das DGM denselben Höhenbezug haben, oder geben Sie HEIGHT an.</translation>
    </message>
    <message>
      <source>Increase HEIGHT, or set TERRAIN_FOLLOWING.</source>
      <translation>Erhöhen Sie HEIGHT, oder wählen Sie TERRAIN_FOLLOWING.</translation>
    </message>
    <message>
      <source>{lines}: the camera comes within a tenth of its flying height of the ground, or is below it. {cure}</source>
      <translation>{lines}: Die Kamera kommt dem Boden näher als ein Zehntel der Flughöhe, oder liegt darunter. {cure}</translation>
    </message>
    <message>
      <source>{lines}: the camera looks {limit:.0f}° or more from the nadir, so it hardly sees the ground. Correct the field tilt, leave such lines out, or give TILT.</source>
      <translation>{lines}: Die Kamera blickt {limit:.0f}° oder mehr vom Nadir weg und sieht kaum Boden. Berichtigen Sie das Feld tilt, lassen Sie solche Linien weg, oder geben Sie TILT an.</translation>
    </message>
    <message>
      <source>Increase HEIGHT, decrease the overlap, split the plan, or use “Block accuracy in plan” (blockaccuracy).</source>
      <translation>Erhöhen Sie HEIGHT, verringern Sie die Überdeckung, teilen Sie den Plan, oder nutzen Sie „Lagegenauigkeit eines Blocks“ (blockaccuracy).</translation>
    </message>
    <message>
      <source>{count:,.0f} cameras (limit {limit:,})</source>
      <translation>{count:,.0f} Kameras (Grenze {limit:,})</translation>
    </message>
    <message>
      <source>about {count:,.0f} photos of one place (limit {limit:,})</source>
      <translation>etwa {count:,.0f} Bilder derselben Stelle (Grenze {limit:,})</translation>
    </message>
    <message>
      <source>The bundle of {count:,} photos</source>
      <translation>Der Bündelblock aus {count:,} Bildern</translation>
    </message>
    <message>
      <source>The flight has {count:,.0f} photos, and the limit is {limit:,}. Increase HEIGHT, decrease the overlap, or split the plan.</source>
      <translation>Der Flug hat {count:,.0f} Bilder, die Grenze ist {limit:,}. Erhöhen Sie HEIGHT, verringern Sie die Überdeckung, oder teilen Sie den Plan.</translation>
    </message>
    <message>
      <source>The bundle would have {what}.</source>
      <translation>Der Bündelblock hätte {what}.</translation>
    </message>
    <message>
      <source>left out, as taken with a second lens (thermal, zoom or spectral) beside the mapping camera: {names}.</source>
      <translation>ausgelassen, da mit einem zweiten Objektiv (Wärmebild, Zoom oder spektral) neben der Messkamera aufgenommen: {names}.</translation>
    </message>
    <message>
      <source>left out, as copies with the place and view of another photo: {names}.</source>
      <translation>ausgelassen, da Kopien mit Ort und Blickrichtung eines anderen Bildes: {names}.</translation>
    </message>
    <message>
      <source>an accuracy of 0 is taken to mean that it is not known: {names}.</source>
      <translation>eine Genauigkeit von 0 gilt als unbekannt: {names}.</translation>
    </message>
    <message>
      <source>{names}: no fixed solution, so the accuracy is taken as {sigma} at best.</source>
      <translation>{names}: keine Fix-Lösung, daher gilt eine Genauigkeit von bestenfalls {sigma}.</translation>
    </message>
    <message>
      <source>one control point cannot fix the direction or scale. Add a second point.</source>
      <translation>ein Passpunkt legt weder Richtung noch Maßstab fest. Setzen Sie einen zweiten.</translation>
    </message>
    <message>
      <source>no control point fixes the position. Add one within half a strip width.</source>
      <translation>kein Passpunkt legt die Lage fest. Setzen Sie einen innerhalb der halben Streifenbreite.</translation>
    </message>
    <message>
      <source>no control point lies within half a strip width. Add two, or one that also fixes direction and scale.</source>
      <translation>kein Passpunkt liegt innerhalb der halben Streifenbreite. Setzen Sie zwei, oder einen, der auch Richtung und Maßstab festlegt.</translation>
    </message>
    <message>
      <source>one control point cannot fix the direction. Add a second point.</source>
      <translation>ein Passpunkt legt die Richtung nicht fest. Setzen Sie einen zweiten.</translation>
    </message>
    <message>
      <source>one control point cannot fix the scale. Add a second point.</source>
      <translation>ein Passpunkt legt den Maßstab nicht fest. Setzen Sie einen zweiten.</translation>
    </message>
    <message>
      <source>Control more than {reach} from every line is not used: {names}.</source>
      <translation>Passpunkte, die mehr als {reach} von jeder Linie entfernt sind, werden nicht genutzt: {names}.</translation>
    </message>
    <message>
      <source>{lines}: a span between control points is not stretched, so the chain laws are only a guide there. Add control at the bends, or adjust the whole block.</source>
      <translation>{lines}: Ein Abschnitt zwischen Passpunkten ist nicht gestreckt, die Kettengesetze sind dort nur ein Anhalt. Setzen Sie Passpunkte an die Knicke, oder gleichen Sie den ganzen Block aus.</translation>
    </message>
    <message>
      <source>The area survey needs exactly four control points that fix a position, one at each corner, but there are {count}. Select four, or adjust the whole block.</source>
      <translation>Die Flächenaufnahme braucht genau vier Lagepasspunkte, einen an jeder Ecke; es sind aber {count}. Wählen Sie vier, oder gleichen Sie den ganzen Block aus.</translation>
    </message>
    <message>
      <source>The corners are not nearly a rectangle: the angle at control point {name} is {angle:.0f}°, more than {limit:.0f}° from a right angle. Move the corners, or adjust the whole block.</source>
      <translation>Die Ecken bilden kein Rechteck: Der Winkel am Passpunkt {name} beträgt {angle:.0f}° und weicht um mehr als {limit:.0f}° vom rechten ab. Verschieben Sie die Ecken, oder gleichen Sie den ganzen Block aus.</translation>
    </message>
    <message>
      <source>No flight can be planned.</source>
      <translation>Es lässt sich kein Flug planen.</translation>
    </message>
    <message>
      <source>No two photos see the area.</source>
      <translation>Keine zwei Bilder zeigen das Gebiet.</translation>
    </message>
    <message>
      <source>The flight covers none of CANDIDATES. Check them and their CRS.</source>
      <translation>Der Flug deckt nichts von CANDIDATES ab. Prüfen Sie die Punkte und ihr KBS.</translation>
    </message>
    <message>
      <source>Beyond the area the ground falls away, so the lines exceed MAX_HEIGHT there.</source>
      <translation>Außerhalb des Gebiets fällt das Gelände ab, sodass die Linien dort MAX_HEIGHT überschreiten.</translation>
    </message>
    <message>
      <source>At {speed:g} m/s the camera cannot take a photo every {base}. Lower SPEED, or allow a higher flight.</source>
      <translation>Bei {speed:g} m/s kann die Kamera nicht alle {base} ein Bild aufnehmen. Verringern Sie SPEED, oder erlauben Sie einen höheren Flug.</translation>
    </message>
    <message>
      <source>The tilted photos leave gaps in the coverage.</source>
      <translation>Die geneigten Bilder lassen Lücken in der Abdeckung.</translation>
    </message>
    <message>
      <source>Give more CANDIDATES, inside the block and at its edge.</source>
      <translation>Geben Sie unter CANDIDATES mehr an, im Block und an seinem Rand.</translation>
    </message>
    <message>
      <source>Even {points} leave the errors {excess:.0%} too large.</source>
      <translation>Selbst bei Passpunkten in dieser Zahl ({points}) sind die Fehler um {excess:.0%} zu groß.</translation>
    </message>
    <message>
      <source>Or survey the control better (CONTROL_SIGMA), or loosen the targets.</source>
      <translation>Oder messen Sie die Passpunkte genauer (CONTROL_SIGMA), oder lockern Sie die Ziele.</translation>
    </message>
    <message>
      <source>Fly with precise GNSS (GNSS_SIGMA).</source>
      <translation>Fliegen Sie mit präzisem GNSS (GNSS_SIGMA).</translation>
    </message>
    <message>
      <source>With {points}, the block does not determine its heights, or has no point to spare.</source>
      <translation>Mit diesen Passpunkten ({points}) bestimmt der Block seine Höhen nicht, oder er hat keinen Reservepunkt.</translation>
    </message>
    <message>
      <source>The check points' own error of {plan} in plan and {height} in height leaves no flight that chance. Survey them better (SURVEY_SIGMA), or ask for less (ASSURANCE).</source>
      <translation>Der eigene Fehler der Kontrollpunkte von {plan} in der Lage und {height} in der Höhe lässt keinem Flug diese Aussicht. Messen Sie sie genauer (SURVEY_SIGMA), oder fordern Sie weniger (ASSURANCE).</translation>
    </message>
    <message>
      <source>The error of measuring a point, which no control removes, is too large even at {height} with {photos:,} photos. Take a finer camera, or loosen the targets; a finer GSD makes the search go on to larger flights.</source>
      <translation>Der Fehler der Punktmessung, den kein Passpunkt beseitigt, ist selbst bei {height} mit {photos:,} Bildern zu groß. Nehmen Sie eine feinere Kamera, oder lockern Sie die Ziele; eine feinere Bodenauflösung führt die Suche zu größeren Flügen.</translation>
    </message>
    <message>
      <source>no stereo</source>
      <translation>kein Stereo</translation>
    </message>
    <message>
      <source>no height in the DEM</source>
      <translation>keine Höhe im DGM</translation>
    </message>
    <message>
      <source>hidden by the terrain</source>
      <translation>vom Gelände verdeckt</translation>
    </message>
    <message>
      <source>forward overlap too small</source>
      <translation>Längsüberdeckung zu klein</translation>
    </message>
    <message>
      <source>side overlap too small</source>
      <translation>Querüberdeckung zu klein</translation>
    </message>
    <message>
      <source>GSD too coarse</source>
      <translation>Bodenauflösung zu grob</translation>
    </message>
    <message>
      <source>GSD {gsd}, forward overlap {forward}, side overlap {side}</source>
      <translation>Bodenauflösung {gsd}, Längsüberdeckung {forward}, Querüberdeckung {side}</translation>
    </message>
    <message>
      <source>the oblique heads see {share} of the area from all their directions</source>
      <translation>die Schrägkameras sehen {share} des Gebiets aus allen ihren Richtungen</translation>
    </message>
    <message>
      <source>under {count} photos</source>
      <translation>unter {count} Bilder</translation>
    </message>
    <message>
      <source>stereo</source>
      <translation>Stereo</translation>
    </message>
    <message>
      <source>The coverage has gaps on {share} of the ground: {causes}.</source>
      <translation>Die Abdeckung hat Lücken auf {share} der Fläche: {causes}.</translation>
    </message>
    <message>
      <source>The relief causes this: the ground lies at {heights}, and the flight is not fitted to it. “Plan flight lines” with GSD and DEM fits it.</source>
      <translation>Ursache ist das Relief: Das Gelände liegt auf {heights}, und der Flug ist ihm nicht angepasst. „Fluglinien planen“ passt ihn mit Bodenauflösung und DGM an.</translation>
    </message>
    <message>
      <source>The coverage is complete: {asked} everywhere.</source>
      <translation>Die Abdeckung ist vollständig: überall {asked}.</translation>
    </message>
    <message>
      <source>{count} photos</source>
      <translation>{count} Bilder</translation>
    </message>
    <message>
      <source>a GSD of {gsd}</source>
      <translation>eine Bodenauflösung von {gsd}</translation>
    </message>
    <message>
      <source>{share:.0%} forward overlap</source>
      <translation>{share:.0%} Längsüberdeckung</translation>
    </message>
    <message>
      <source>{share:.0%} side overlap</source>
      <translation>{share:.0%} Querüberdeckung</translation>
    </message>
    <message>
      <source>So few points cannot fix the lines over AREA. Increase COUNT.</source>
      <translation>So wenige Punkte legen die Linien über AREA nicht fest. Erhöhen Sie COUNT.</translation>
    </message>
    <message>
      <source>Increase COUNT, or give more CANDIDATES.</source>
      <translation>Erhöhen Sie COUNT, oder geben Sie unter CANDIDATES mehr an.</translation>
    </message>
    <message>
      <source>The photos cover none of the area. Check it and its CRS.</source>
      <translation>Die Bilder decken nichts vom Gebiet ab. Prüfen Sie es und sein KBS.</translation>
    </message>
    <message>
      <source>There are {count:,} control points, and the limit for testing their loss is {limit}. Split the plan, or leave out RELIABILITY and SPARE.</source>
      <translation>Es sind {count:,} Passpunkte; ihr Ausfall lässt sich für höchstens {limit} prüfen. Teilen Sie den Plan, oder lassen Sie RELIABILITY und SPARE weg.</translation>
    </message>
    <message>
      <source>The flight covers none of AREA, or none of CANDIDATES. Check them and their CRS.</source>
      <translation>Der Flug deckt nichts von AREA oder nichts von CANDIDATES ab. Prüfen Sie beide und ihr KBS.</translation>
    </message>
    <message>
      <source>measuring the point</source>
      <translation>Punktmessung</translation>
    </message>
    <message>
      <source>tie points</source>
      <translation>Verknüpfungspunkte</translation>
    </message>
    <message>
      <source>control</source>
      <translation>Passpunkte</translation>
    </message>
    <message>
      <source>GNSS</source>
      <translation>GNSS</translation>
    </message>
    <message>
      <source>The flight does not determine the error {where}: most of it comes from what is not known of the camera, which can bend or lift the whole block. Add control inside the block and at its edge, or fly it with GNSS and cross strips.</source>
      <translation>Der Flug bestimmt den Fehler {where} nicht: Er stammt überwiegend aus dem, was von der Kamera unbekannt ist und den ganzen Block verbiegen oder heben kann. Setzen Sie Passpunkte in den Block und an seinen Rand, oder fliegen Sie mit GNSS und Querstreifen.</translation>
    </message>
    <message>
      <source>The flight does not determine the error {where}: most of it comes from the camera's calibration (doming, or a shift in height), and real results scatter widely. Add control inside the block and at its edge, tilt the camera by 15°, or calibrate it beforehand.</source>
      <translation>Der Flug bestimmt den Fehler {where} nicht: Er stammt überwiegend aus der Kamerakalibrierung (Aufwölbung oder Höhenversatz), und echte Ergebnisse streuen weit. Setzen Sie Passpunkte in den Block und an seinen Rand, neigen Sie die Kamera um 15°, oder kalibrieren Sie sie vorab.</translation>
    </message>
    <message>
      <source>in plan</source>
      <translation>in der Lage</translation>
    </message>
    <message>
      <source>in height</source>
      <translation>in der Höhe</translation>
    </message>
    <message>
      <source>calibration's prior</source>
      <translation>Vorwissen der Kalibrierung</translation>
    </message>
    <message>
      <source> and </source>
      <translation> und </translation>
    </message>
    <message>
      <source>nine times in ten; in height from drone trials of {kind} (sites: {sites})</source>
      <translation>in neun von zehn Fällen; in der Höhe aus Drohnenversuchen, Art: {kind} (Orte: {sites})</translation>
    </message>
    <message>
      <source>better than 9 chances in 10</source>
      <translation>eine Aussicht von über 90%</translation>
    </message>
    <message>
      <source>less than 1 chance in 10</source>
      <translation>eine Aussicht von unter 10%</translation>
    </message>
    <message>
      <source>1 chance in 10</source>
      <translation>eine Aussicht von etwa 10%</translation>
    </message>
    <message>
      <source>controlled blocks</source>
      <translation>gut gestützte Blöcke</translation>
    </message>
    <message>
      <source>blocks with few control points</source>
      <translation>Blöcke mit wenigen Passpunkten</translation>
    </message>
    <message>
      <source>blocks with RTK alone</source>
      <translation>Blöcke nur mit RTK</translation>
    </message>
    <message>
      <source>long corridors and other weak blocks without RTK</source>
      <translation>lange Korridore und andere schwache Blöcke ohne RTK</translation>
    </message>
    <message>
      <source>. Large format has too few trials of its own, and borrows this range</source>
      <translation>. Für Großformat gibt es zu wenige eigene Versuche; es übernimmt diese Spanne</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <source>The worst error in plan is {error}.</source>
      <translation>Der größte Lagefehler beträgt {error}.</translation>
    </message>
    <message>
      <source>{count} chances in 10</source>
      <translation>eine Aussicht von etwa {count}0%</translation>
    </message>
    <message>
      <source>RMSE {where} {rmse}, likely {range}</source>
      <translation>RMSE {where} {rmse}, wahrscheinlich {range}</translation>
    </message>
    <message>
      <source>{chance} of meeting {targets}</source>
      <translation>{chance}, {targets} einzuhalten</translation>
    </message>
    <message>
      <source>That would be {count:,.0f} ellipses, and the limit is {limit:,}. Increase SPACING, or give fewer SITES.</source>
      <translation>Das wären {count:,.0f} Ellipsen, die Grenze ist {limit:,}. Erhöhen Sie SPACING, oder geben Sie unter SITES weniger an.</translation>
    </message>
    <message>
      <source>it asks for {least} check points, and there are only {points}</source>
      <translation>sie verlangt {least} Kontrollpunkte, und es gibt nur {points}</translation>
    </message>
    <message>
      <source>the check points' own accuracy is not given (SURVEY_SIGMA)</source>
      <translation>die Genauigkeit der Kontrollpunkte ist nicht angegeben (SURVEY_SIGMA)</translation>
    </message>
    <message>
      <source>a quadrant has under a fifth of the points</source>
      <translation>ein Quadrant hat weniger als ein Fünftel der Punkte</translation>
    </message>
    <message>
      <source>fewer than 20 points are a tenth of the diagonal apart</source>
      <translation>weniger als 20 Punkte liegen ein Zehntel der Diagonale auseinander</translation>
    </message>
    <message>
      <source>a residual of {size} is over three times the class, and must be investigated as a blunder</source>
      <translation>eine Abweichung von {size} übersteigt das Dreifache der Klasse und ist als grober Fehler zu untersuchen</translation>
    </message>
    <message>
      <source>the mean error of {size} is over 25% of the class, which is a bias</source>
      <translation>die mittlere Abweichung von {size} übersteigt 25% der Klasse und ist damit systematisch</translation>
    </message>
    <message>
      <source>the check points' survey must be twice as accurate as the class, and has an RMSE of {rmse}</source>
      <translation>die Kontrollmessung muss doppelt so genau sein wie die Klasse und hat einen RMSE von {rmse}</translation>
    </message>
    <message>
      <source>worst sigma</source>
      <translation>Maximalfehler</translation>
    </message>
    <message>
      <source>RMSE</source>
      <translation>RMSE</translation>
    </message>
    <message>
      <source>mean distance</source>
      <translation>Durchschnittsabstand</translation>
    </message>
    <message>
      <source>90% error</source>
      <translation>90%-Fehler</translation>
    </message>
    <message>
      <source>95% error</source>
      <translation>95%-Fehler</translation>
    </message>
    <message>
      <source>Without an area of interest, the worst errors are those of the fringe beyond the outer lines, which moves with the flight. Give AREA to judge the ground that matters.</source>
      <translation>Ohne Interessengebiet stammen die größten Fehler vom Saum jenseits der äußeren Linien, der sich mit dem Flug verschiebt. Geben Sie AREA an, um die Fläche zu beurteilen, auf die es ankommt.</translation>
    </message>
    <message>
      <source>Control points inside the block cure that; “Suggest control points” finds the fewest.</source>
      <translation>Passpunkte im Block beheben das; „Passpunkte vorschlagen“ findet die wenigsten.</translation>
    </message>
    <message>
      <source>The flight does not determine the heights, so they miss the target of {target}.</source>
      <translation>Der Flug bestimmt die Höhen nicht, daher verfehlen sie das Ziel von {target}.</translation>
    </message>
    <message>
      <source>The {statistic} {where}, {value}, is predicted to meet the target of {target}.</source>
      <translation>Der {statistic} {where}, {value}, hält das Ziel von {target} voraussichtlich ein.</translation>
    </message>
    <message>
      <source>The cheapest cure is a control point near the middle.</source>
      <translation>Am günstigsten hilft ein Passpunkt nahe der Mitte.</translation>
    </message>
    <message>
      <source>The {statistic} {where}, {value}, is predicted to miss the target of {target}.</source>
      <translation>Der {statistic} {where}, {value}, verfehlt voraussichtlich das Ziel von {target}.</translation>
    </message>
    <message>
      <source>The error in plan is predicted to miss the target of {target}, or in height that of {other}, on {rest} of the ground.</source>
      <translation>Auf {rest} der Fläche verfehlt voraussichtlich der Lagefehler das Ziel von {target} oder der Höhenfehler das von {other}.</translation>
    </message>
    <message>
      <source>Error {where} ({field})</source>
      <translation>Fehler {where} ({field})</translation>
    </message>
    <message>
      <source>The target of {target} {where} is missed for lack of a prediction.</source>
      <translation>Das Ziel von {target} {where} gilt mangels Vorhersage als verfehlt.</translation>
    </message>
    <message>
      <source>The error in plan is predicted to meet the target of {target}, and in height that of {other}, everywhere.</source>
      <translation>Voraussichtlich hält überall der Lagefehler das Ziel von {target} ein und der Höhenfehler das von {other}.</translation>
    </message>
    <message>
      <source>{share} of the ground has no prediction.</source>
      <translation>Für {share} der Fläche gibt es keine Vorhersage.</translation>
    </message>
    <message>
      <source>This prediction is of an earlier release, and lacks the {statistic} {where}. Predict again, or leave STATISTIC empty.</source>
      <translation>Diese Vorhersage stammt aus einer früheren Version; ihr fehlt der {statistic} {where}. Rechnen Sie sie neu, oder lassen Sie STATISTIC leer.</translation>
    </message>
    <message>
      <source>The error {where} is predicted to miss the target of {target} on {rest} of the ground.</source>
      <translation>Der Fehler {where} verfehlt das Ziel von {target} voraussichtlich auf {rest} der Fläche.</translation>
    </message>
    <message>
      <source>The error {where} is predicted to meet the target of {target} everywhere.</source>
      <translation>Der Fehler {where} hält das Ziel von {target} voraussichtlich überall ein.</translation>
    </message>
    <message>
      <source>at least {share}</source>
      <translation>mindestens {share}</translation>
    </message>
    <message>
      <source>That would be {count:,} lines {spacing} apart, and the limit is {limit:,}. Increase HEIGHT or GSD, decrease SIDE_OVERLAP, or split the area.</source>
      <translation>Das wären {count:,} Linien im Abstand von {spacing}, die Grenze ist {limit:,}. Erhöhen Sie HEIGHT oder die Bodenauflösung, verringern Sie SIDE_OVERLAP, oder teilen Sie das Gebiet.</translation>
    </message>
    <message>
      <source>Up to {count:,} line segments cover the same ground, which is too many to compare. Decrease STRIP_WIDTH, or remove repeated lines.</source>
      <translation>Bis zu {count:,} Linienabschnitte decken dieselbe Fläche ab, zu viele zum Vergleichen. Verringern Sie STRIP_WIDTH, oder entfernen Sie doppelte Linien.</translation>
    </message>
    <message>
      <source>{what} needs about {needed:,.1f} GB of memory, and this machine has {free:,.1f} GB free. {cure}</source>
      <translation>{what} braucht etwa {needed:,.1f} GB Arbeitsspeicher, und dieser Rechner hat {free:,.1f} GB frei. {cure}</translation>
    </message>
    <message>
      <source>{lines}: the control holds them too weakly to compute. Spread the points further apart, or give them smaller sigmas.</source>
      <translation>{lines}: Die Passpunkte stützen zu schwach für eine Berechnung. Legen Sie die Punkte weiter auseinander, oder geben Sie ihnen kleinere Standardabweichungen.</translation>
    </message>
    <message>
      <source>With a base of {base} the plan has {count:,.0f} photos, and the limit is {limit:,}. Increase BASE, or split the plan.</source>
      <translation>Mit einer Basis von {base} hat der Plan {count:,.0f} Bilder, die Grenze ist {limit:,}. Erhöhen Sie BASE, oder teilen Sie den Plan.</translation>
    </message>
    <message>
      <source>A line across to controlled ones, or GNSS, also helps.</source>
      <translation>Auch eine Querlinie zu gestützten Linien oder GNSS hilft.</translation>
    </message>
    <message>
      <source>Line {names}</source>
      <translation>Linie {names}</translation>
    </message>
    <message>
      <source>Lines {names}</source>
      <translation>Linien {names}</translation>
    </message>
    <message>
      <source>{sigma:g} is no accuracy. Give metres from 0 to {limit:g}, or nothing.</source>
      <translation>{sigma:g} ist keine Genauigkeit. Geben Sie Meter von 0 bis {limit:g} an, oder nichts.</translation>
    </message>
    <message>
      <source>“{text}” is not known. Join words from position, direction, scale and height with +, or write check.</source>
      <translation>„{text}“ ist unbekannt. Verbinden Sie die Wörter position, direction, scale und height mit +, oder schreiben Sie check.</translation>
    </message>
    <message>
      <source>Near {place} the ground rises by {rise} or more at once. A camera within {height} of its foot cannot keep clear of it. Allow a coarser GSD, take a longer lens, or leave that ground out of the area.</source>
      <translation>Nahe {place} steigt das Gelände auf einmal um {rise} oder mehr. Eine Kamera höchstens {height} über seinem Fuß kann nicht genug Abstand halten. Erlauben Sie eine gröbere Bodenauflösung, nehmen Sie eine längere Brennweite, oder nehmen Sie diese Stelle aus dem Gebiet.</translation>
    </message>
    <message>
      <source>The DEM has no heights for some of the area, as near {place}, and no flight is planned over unknown ground. Fill its gaps, or take a DEM that reaches beyond the area.</source>
      <translation>Dem DGM fehlen Höhen für Teile des Gebiets, etwa nahe {place}, und über unbekanntem Gelände wird kein Flug geplant. Füllen Sie die Lücken, oder nehmen Sie ein DGM, das über das Gebiet hinausreicht.</translation>
    </message>
    <message>
      <source>The lines run on beyond the area, to {place}, where the DEM has no heights. No flight is planned over unknown ground. Take a larger DEM, or decrease EXTRA_PHOTOS.</source>
      <translation>Die Linien reichen über das Gebiet hinaus bis {place}, wo das DGM keine Höhen hat. Über unbekanntem Gelände wird kein Flug geplant. Nehmen Sie ein größeres DGM, oder verringern Sie EXTRA_PHOTOS.</translation>
    </message>
    <message>
      <source>No one altitude serves: the GSD allows {height} above the lowest ground, and near {place} the ground is {rise} higher than that. Set ALTITUDES to one for each strip or to follow the terrain, or allow a coarser GSD.</source>
      <translation>Eine einzige Flughöhe genügt nicht: Die Bodenauflösung erlaubt {height} über dem tiefsten Gelände, und nahe {place} liegt es {rise} höher. Stellen Sie ALTITUDES auf eine je Streifen oder auf dem Gelände folgen, oder erlauben Sie eine gröbere Bodenauflösung.</translation>
    </message>
    <message>
      <source>There is not enough memory for this plan. Split it into smaller blocks.</source>
      <translation>Für diesen Plan reicht der Arbeitsspeicher nicht. Teilen Sie ihn in kleinere Blöcke.</translation>
    </message>
    <message>
      <source>{what} climbs or sinks at {needed:.1f} m/s, and the craft at {able:g} m/s. Plan it again for this craft, or correct SPEED and CLIMB_RATE.</source>
      <translation>{what} steigt oder sinkt mit {needed:.1f} m/s, das Fluggerät aber mit {able:g} m/s. Planen Sie für dieses Gerät neu, oder berichtigen Sie SPEED und CLIMB_RATE.</translation>
    </message>
    <message>
      <source>the take-off place</source>
      <translation>Startplatz</translation>
    </message>
    <message>
      <source>{what} cannot be checked, since the DEM has no heights near {place}. Give a DEM that covers the whole route.</source>
      <translation>{what} lässt sich nicht prüfen, da das DGM nahe {place} keine Höhen hat. Geben Sie ein DGM an, das die ganze Route abdeckt.</translation>
    </message>
    <message>
      <source>{what} has a clearance of {clearance} near {place}, and needs {least}. Plan the flight over this DEM, higher, or in another direction.</source>
      <translation>{what} hat nahe {place} einen Bodenabstand von {clearance} und braucht {least}. Planen Sie den Flug über diesem DGM, höher oder in anderer Richtung.</translation>
    </message>
    <message>
      <source>Line {name} alone takes {minutes:.1f} minutes, with the way there and back. Raise MAX_MINUTES, take off nearer, or plan shorter lines.</source>
      <translation>Linie {name} allein dauert mit Hin- und Rückweg {minutes:.1f} Minuten. Erhöhen Sie MAX_MINUTES, starten Sie näher, oder planen Sie kürzere Linien.</translation>
    </message>
    <message>
      <source>Line {name} alone needs {count:.0f} waypoints and commands, and this format has room for {limit:.0f}. Plan shorter or level lines, or choose another FORMAT.</source>
      <translation>Linie {name} allein braucht {count:.0f} Wegpunkte und Befehle, und dieses Format fasst {limit:.0f}. Planen Sie kürzere oder waagerechte Linien, oder ändern Sie FORMAT.</translation>
    </message>
    <message>
      <source>line {name}</source>
      <translation>Linie {name}</translation>
    </message>
    <message>
      <source>The way from {start} to {end}</source>
      <translation>Der Weg {start} – {end}</translation>
    </message>
    <message>
      <source>Row {row} of ANGLES is more than half a degree from the rest of its series. Correct it, or give each angle its own value in a column named series.</source>
      <translation>Zeile {row} von ANGLES weicht um mehr als ein halbes Grad von ihrer Reihe ab. Berichtigen Sie sie, oder geben Sie jedem Winkel einen eigenen Wert in einer Spalte series.</translation>
    </message>
    <message>
      <source>its rays are parallel, or nearly so. Add a direction from the side.</source>
      <translation>seine Strahlen sind parallel oder fast parallel. Ergänzen Sie eine Richtung von der Seite.</translation>
    </message>
    <message>
      <source>it lies on or near the danger circle through its targets, where a resection fails. Add a target off that circle, or a direction to the point.</source>
      <translation>er liegt auf oder nahe dem gefährlichen Kreis durch seine Ziele, wo der Rückwärtsschnitt versagt. Ergänzen Sie ein Ziel abseits des Kreises oder eine Richtung zum Punkt.</translation>
    </message>
    <message>
      <source>it is not among the control, and too few directions fix it. It needs two rays from oriented stations, three directions to known points, or a mix. Check its name.</source>
      <translation>er ist kein Festpunkt, und zu wenige Richtungen legen ihn fest. Nötig sind zwei Strahlen von orientierten Standpunkten, drei Richtungen zu Festpunkten oder eine Mischung. Prüfen Sie seinen Namen.</translation>
    </message>
    <message>
      <source>its directions fit two places equally well. Add another direction.</source>
      <translation>seine Richtungen passen zu zwei Orten gleich gut. Ergänzen Sie eine Richtung.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>The directions contradict each other. The likeliest blunder is {ray}; check it.</source>
      <translation>Die Richtungen widersprechen einander. Der wahrscheinlichste grobe Fehler ist {ray}; prüfen Sie ihn.</translation>
    </message>
    <message>
      <source>Likely blunder: {rays}. It is still in the result: check it, or remove it.</source>
      <translation>Wahrscheinlich grob falsch: {rays}. Das steckt noch im Ergebnis: Prüfen oder entfernen Sie es.</translation>
    </message>
    <message>
      <source>{ray} joins two points at the same place. Correct it.</source>
      <translation>{ray} verbindet zwei Punkte am selben Ort. Berichtigen Sie das.</translation>
    </message>
    <message>
      <source> or </source>
      <translation> oder </translation>
    </message>
    <message>
      <source>its angles do not agree with each other, or with START_BASE and END_BASE</source>
      <translation>ihre Winkel passen nicht zueinander oder nicht zu START_BASE und END_BASE</translation>
    </message>
    <message>
      <source>its four angles β and γ do not add up to a full circle</source>
      <translation>ihre vier Winkel β und γ ergeben keinen Vollkreis</translation>
    </message>
    <message>
      <source>α and β, or γ and δ, form no triangle</source>
      <translation>α und β oder γ und δ bilden kein Dreieck</translation>
    </message>
    <message>
      <source>Rhombus {number}: {cause}. Check its row, and ANGLE_UNIT.</source>
      <translation>Raute {number}: {cause}. Prüfen Sie ihre Zeile und ANGLE_UNIT.</translation>
    </message>
    <message>
      <source>1 point</source>
      <translation>1 Punkt</translation>
    </message>
    <message>
      <source>{count} points</source>
      <translation>{count} Punkte</translation>
    </message>
    <message>
      <source>{hours:.1f} hours</source>
      <translation>{hours:.1f} Stunden</translation>
    </message>
    <message>
      <source>{minutes:.0f} minutes</source>
      <translation>{minutes:.0f} Minuten</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} und {count} weitere</translation>
    </message>
    <message>
      <source>{first} to {last}</source>
      <translation>{first} bis {last}</translation>
    </message>
    <message>
      <source>Design a survey, or predict the accuracy of a flight plan.</source>
      <translation>Eine Befliegung entwerfen oder die Genauigkeit eines Flugplans vorhersagen.</translation>
    </message>
    <message>
      <source>the model; left out, the bundle if the plan fits it</source>
      <translation>das Modell; ohne Angabe die Bündelausgleichung, wenn der Plan zu ihr passt</translation>
    </message>
    <message>
      <source>the output folder</source>
      <translation>der Ausgabeordner</translation>
    </message>
    <message>
      <source>where the bundle misses a target, do not compare the ways to improve the plan</source>
      <translation>keine Verbesserungen des Plans vergleichen, wenn ein Ziel verfehlt wird</translation>
    </message>
    <message>
      <source>give a sample, or at most two files</source>
      <translation>geben Sie ein Beispiel oder höchstens zwei Dateien an</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>Warnung: {text}</translation>
    </message>
    <message>
      <source>a sample ({samples}), or an area to design a survey for, or lines, a mission, a photo list or a folder of images; then control points or a control list; then any parameters as NAME=VALUE</source>
      <translation>ein Beispiel ({samples}), ein Gebiet für einen Entwurf, oder Linien, eine Mission, eine Bildliste oder ein Bildordner; dann Passpunkte oder eine Passpunktliste; dann Parameter als NAME=VALUE</translation>
    </message>
    <message>
      <source>cannot write to the output folder: {reason}</source>
      <translation>in den Ausgabeordner kann nicht geschrieben werden: {reason}</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Gebiet</translation>
    </message>
    <message>
      <source>Terrain (DEM)</source>
      <translation>Gelände (DGM)</translation>
    </message>
    <message>
      <source>{file} is not written. {reason}</source>
      <translation>{file} wird nicht geschrieben. {reason}</translation>
    </message>
    <message>
      <source>Open the Sample Project</source>
      <translation>Beispielprojekt öffnen</translation>
    </message>
    <message>
      <source>Design by Hand</source>
      <translation>Von Hand entwerfen</translation>
    </message>
    <message>
      <source>Switch on the plugin Processing first.</source>
      <translation>Schalten Sie zuerst die Erweiterung Verarbeitung (Processing) ein.</translation>
    </message>
    <message>
      <source>The Python package {name} is missing. Install python3-{name} with OSGeo4W Setup or your package manager (Flatpak: pip3 install --user {name}), then restart QGIS.</source>
      <translation>Das Python-Paket {name} fehlt. Installieren Sie python3-{name} mit dem OSGeo4W-Setup oder Ihrer Paketverwaltung (Flatpak: pip3 install --user {name}), und starten Sie QGIS neu.</translation>
    </message>
    <message>
      <source>Comparing the ways to improve the plan. This takes about ten more runs.</source>
      <translation>Verbesserungen des Plans werden verglichen. Das dauert etwa zehn weitere Läufe.</translation>
    </message>
    <message>
      <source>Flight lines</source>
      <translation>Fluglinien</translation>
    </message>
    <message>
      <source>Control points</source>
      <translation>Passpunkte</translation>
    </message>
    <message>
      <source>{name} has no parameter {unknown}. It takes: {known}.</source>
      <translation>{name} hat keinen Parameter {unknown}. Es gibt: {known}.</translation>
    </message>
    <message>
      <source>The options are not compared. {reason}</source>
      <translation>Die Varianten werden nicht verglichen. {reason}</translation>
    </message>
    <message>
      <source>{file} does not state its CRS. Add it, such as CRS=EPSG:32632.</source>
      <translation>{file} nennt kein KBS. Ergänzen Sie es, etwa CRS=EPSG:32632.</translation>
    </message>
    <message>
      <source>The chain network was used, since the bundle cannot take this plan. {reason}</source>
      <translation>Das Kettennetz wurde genutzt, da die Bündelausgleichung diesen Plan nicht annimmt. {reason}</translation>
    </message>
    <message>
      <source>Open PDF</source>
      <translation>PDF öffnen</translation>
    </message>
    <message>
      <source>Edit Layout</source>
      <translation>Layout bearbeiten</translation>
    </message>
    <message>
      <source>This is the cheapest design found that meets the specification.</source>
      <translation>Dies ist der günstigste gefundene Entwurf, der die Vorgaben erfüllt.</translation>
    </message>
    <message>
      <source>The report is ready.</source>
      <translation>Der Bericht ist fertig.</translation>
    </message>
    <message>
      <source>The profile</source>
      <translation>Das Profil</translation>
    </message>
    <message>
      <source>Click to add a point, drag to move one, right-click to delete one.</source>
      <translation>Klicken setzt einen Punkt, Ziehen verschiebt ihn, Rechtsklick löscht ihn.</translation>
    </message>
    <message>
      <source>Searching</source>
      <translation>Suche</translation>
    </message>
    <message>
      <source>Predicting for the report</source>
      <translation>Vorhersage für den Bericht</translation>
    </message>
    <message>
      <source>Edit Control</source>
      <translation>Passpunkte ändern</translation>
    </message>
    <message>
      <source>Next Best Point</source>
      <translation>Nächster Punkt</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Design from Area…</source>
      <translation>Gebiet entwerfen…</translation>
    </message>
    <message>
      <source>Save Profile…</source>
      <translation>Profil speichern…</translation>
    </message>
    <message>
      <source>Show plan</source>
      <translation>Lage zeigen</translation>
    </message>
    <message>
      <source>Show height</source>
      <translation>Höhe zeigen</translation>
    </message>
    <message>
      <source>Cancelled. Change a setting or a layer to start again.</source>
      <translation>Abgebrochen. Ändern Sie eine Einstellung oder einen Layer, um neu zu beginnen.</translation>
    </message>
    <message>
      <source>The control layer cannot be edited. Save it as a GeoPackage, and choose that.</source>
      <translation>Der Passpunktlayer lässt sich nicht bearbeiten. Speichern Sie ihn als GeoPackage, und wählen Sie dieses.</translation>
    </message>
    <message>
      <source>No further point would help. Change the flight instead.</source>
      <translation>Kein weiterer Punkt würde helfen. Ändern Sie stattdessen den Flug.</translation>
    </message>
    <message>
      <source>Camera, RTK and more</source>
      <translation>Kamera, RTK und mehr</translation>
    </message>
    <message>
      <source>Lines or photos</source>
      <translation>Linien oder Bilder</translation>
    </message>
    <message>
      <source>Camera</source>
      <translation>Kamera</translation>
    </message>
    <message>
      <source>Control</source>
      <translation>Passpunkte</translation>
    </message>
    <message>
      <source>INS</source>
      <translation>INS</translation>
    </message>
    <message>
      <source>{name}. Without it, about {plan} in plan and {height} in height at worst.</source>
      <translation>{name}. Ohne ihn schlimmstenfalls etwa {plan} in der Lage und {height} in der Höhe.</translation>
    </message>
    <message>
      <source>Click an option to apply it.</source>
      <translation>Ein Klick wendet eine Variante an.</translation>
    </message>
    <message>
      <source>worst</source>
      <translation>maximal</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>RMS</translation>
    </message>
    <message>
      <source>{name}. Without it the block is not fixed.</source>
      <translation>{name}. Ohne ihn ist der Block nicht festgelegt.</translation>
    </message>
    <message>
      <source>Worst error</source>
      <translation>Größter Fehler</translation>
    </message>
    <message>
      <source>plan</source>
      <translation>Lage</translation>
    </message>
    <message>
      <source>height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>photos</source>
      <translation>Bilder</translation>
    </message>
    <message>
      <source>within</source>
      <translation>erfüllt</translation>
    </message>
    <message>
      <source>Give a target for a verdict.</source>
      <translation>Geben Sie für ein Urteil ein Ziel an.</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>Error, estimated</source>
      <translation>Fehler, geschätzt</translation>
    </message>
    <message>
      <source>In force:</source>
      <translation>Es gilt:</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Leeren</translation>
    </message>
    <message>
      <source>Budget of the worst error:</source>
      <translation>Anteile am größten Fehler:</translation>
    </message>
    <message>
      <source>Weakest point:</source>
      <translation>Schwächster Punkt:</translation>
    </message>
    <message>
      <source>worst place</source>
      <translation>schwächste Stelle</translation>
    </message>
    <message>
      <source>Adjusting</source>
      <translation>Ausgleichung</translation>
    </message>
    <message>
      <source>Choose the flight lines, or the photos.</source>
      <translation>Wählen Sie die Fluglinien oder die Bilder.</translation>
    </message>
    <message>
      <source>These points do not fix the block. Add more, well apart.</source>
      <translation>Diese Punkte legen den Block nicht fest. Setzen Sie weitere, weit auseinander.</translation>
    </message>
    <message>
      <source>Comparing options</source>
      <translation>Varianten werden verglichen</translation>
    </message>
    <message>
      <source>Add control</source>
      <translation>Passpunkt setzen</translation>
    </message>
    <message>
      <source>Move control</source>
      <translation>Passpunkt verschieben</translation>
    </message>
    <message>
      <source>Delete control</source>
      <translation>Passpunkt löschen</translation>
    </message>
    <message>
      <source>Take up the lines' settings</source>
      <translation>Einstellungen der Linien übernehmen</translation>
    </message>
    <message>
      <source>Planned lines and centres remember the equipment and the targets that they were planned with. These fill in what you and the profile leave open.</source>
      <translation>Geplante Linien und Bildmitten merken sich die Ausrüstung und die Ziele ihrer Planung. Diese ergänzen, was Sie und das Profil offenlassen.</translation>
    </message>
    <message>
      <source>1. Plan</source>
      <translation>1. Planen</translation>
    </message>
    <message>
      <source>2. Predict</source>
      <translation>2. Vorhersagen</translation>
    </message>
    <message>
      <source>3. Report and check</source>
      <translation>3. Berichten und prüfen</translation>
    </message>
    <message>
      <source>4. Export</source>
      <translation>4. Exportieren</translation>
    </message>
    <message>
      <source>All in one go</source>
      <translation>Alles in einem Zug</translation>
    </message>
    <message>
      <source>Survey computations</source>
      <translation>Geodätische Berechnungen</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>A JSON file with your office's camera, navigation and specification, or the name of a shipped one: {names}. It fills in what you leave empty or at its default.</source>
      <translation>Eine JSON-Datei mit Kamera, Navigation und Vorgaben Ihres Büros, oder der Name eines mitgelieferten Profils: {names}. Es ergänzt, was Sie leer oder auf der Voreinstellung lassen.</translation>
    </message>
    <message>
      <source>QGIS has lost the definition of a layer's own CRS. Open the project again.</source>
      <translation>QGIS hat die Definition des eigenen KBS eines Layers verloren. Öffnen Sie das Projekt erneut.</translation>
    </message>
    <message>
      <source>Export control for the field</source>
      <translation>Passpunkte für den Außendienst exportieren</translation>
    </message>
    <message>
      <source>Writes control and check points for a field controller or a handheld receiver, in a short order of visiting. It knows no roads.</source>
      <translation>Schreibt Pass- und Kontrollpunkte für einen Feldrechner oder Handempfänger, in der Reihenfolge eines kurzen Rundgangs. Straßen sind nicht bekannt.</translation>
    </message>
    <message>
      <source>{points}, {length} as the crow flies</source>
      <translation>{points}, {length} Luftlinie</translation>
    </message>
    <message>
      <source>These names are changed, so that no program takes them for more than text: {names}.</source>
      <translation>Diese Namen werden geändert, damit kein Programm mehr als Text darin sieht: {names}.</translation>
    </message>
    <message>
      <source>Several points have the same name, and a controller may keep only one: {names}.</source>
      <translation>Mehrere Punkte haben denselben Namen, und ein Feldrechner behält womöglich nur einen: {names}.</translation>
    </message>
    <message>
      <source>Unit of the heights</source>
      <translation>Einheit der Höhen</translation>
    </message>
    <message>
      <source>There are {count:,} points, and the limit is {limit:,}. Select fewer.</source>
      <translation>Es sind {count:,} Punkte, die Grenze ist {limit:,}. Wählen Sie weniger.</translation>
    </message>
    <message>
      <source>Round</source>
      <translation>Rundgang</translation>
    </message>
    <message>
      <source>all points have a height</source>
      <translation>alle Punkte haben eine Höhe</translation>
    </message>
    <message>
      <source>These heights are the DEM's, and must be surveyed: {names}.</source>
      <translation>Diese Höhen stammen aus dem DGM und sind noch zu messen: {names}.</translation>
    </message>
    <message>
      <source>These points are written without a height: {names}.</source>
      <translation>Diese Punkte werden ohne Höhe geschrieben: {names}.</translation>
    </message>
    <message>
      <source>LandXML has no name for the unit of this CRS. Choose one in metres or feet.</source>
      <translation>LandXML kennt die Einheit dieses KBS nicht. Wählen Sie eines in Metern oder Fuß.</translation>
    </message>
    <message>
      <source>Named by their field name. The word check in the field fixes marks a check point.</source>
      <translation>Benannt nach ihrem Feld name. Das Wort check im Feld fixes kennzeichnet einen Kontrollpunkt.</translation>
    </message>
    <message>
      <source>Check points</source>
      <translation>Kontrollpunkte</translation>
    </message>
    <message>
      <source>They are visited on the same round.</source>
      <translation>Sie werden auf demselben Rundgang besucht.</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <source>PNEZD lists point, northing, easting, height and description. Empty: by the file's suffix.</source>
      <translation>PNEZD listet Punkt, Hochwert, Rechtswert, Höhe und Beschreibung. Leer: nach der Dateiendung.</translation>
    </message>
    <message>
      <source>For the lists and LandXML. Empty: the layer's, or UTM if that is geographic.</source>
      <translation>Für die Listen und LandXML. Leer: das des Layers, oder UTM, wenn es geographisch ist.</translation>
    </message>
    <message>
      <source>It gives a rough height to points that have none.</source>
      <translation>Es gibt Punkten ohne Höhe eine ungefähre.</translation>
    </message>
    <message>
      <source>File to stake out</source>
      <translation>Datei zum Abstecken</translation>
    </message>
    <message>
      <source>Heights have the unit of the CRS, and metres in GPX and KML.</source>
      <translation>Höhen haben die Einheit des KBS, in GPX und KML Meter.</translation>
    </message>
    <message>
      <source>Length of the round, as the crow flies (m)</source>
      <translation>Länge des Rundgangs, Luftlinie (m)</translation>
    </message>
    <message>
      <source>this format has degrees only</source>
      <translation>dieses Format kennt nur Grad</translation>
    </message>
    <message>
      <source>These files were checked against the formats and other readers, but never flown. Obstacles and airspace are not known. The pilot must review them before the flight.</source>
      <translation>Diese Dateien wurden gegen die Formate und andere Leseprogramme geprüft, aber nie geflogen. Hindernisse und Luftraum sind nicht bekannt. Der Pilot muss sie vor dem Flug prüfen.</translation>
    </message>
    <message>
      <source>Export the flight</source>
      <translation>Flug exportieren</translation>
    </message>
    <message>
      <source>Writes tables or KML for an aircraft, or a mission for a drone, and checks the whole route against the DEM.</source>
      <translation>Schreibt Tabellen oder KML für ein Flugzeug oder eine Mission für eine Drohne, und prüft die ganze Route gegen das DGM.</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Geschwindigkeit</translation>
    </message>
    <message>
      <source>Heights above the take-off place</source>
      <translation>Höhen über dem Startplatz</translation>
    </message>
    <message>
      <source>Return</source>
      <translation>Rückkehr</translation>
    </message>
    <message>
      <source>table of exposures</source>
      <translation>Tabelle der Aufnahmen</translation>
    </message>
    <message>
      <source>MAVLink waypoints</source>
      <translation>MAVLink-Wegpunkte</translation>
    </message>
    <message>
      <source>the format is not DJI's</source>
      <translation>das Format ist nicht das von DJI</translation>
    </message>
    <message>
      <source>the layer states the speed</source>
      <translation>der Layer nennt die Geschwindigkeit</translation>
    </message>
    <message>
      <source>The route sinks below the take-off place. Check that the drone and its app allow negative heights, or take off lower.</source>
      <translation>Die Route sinkt unter den Startplatz. Prüfen Sie, ob Drohne und App negative Höhen erlauben, oder starten Sie tiefer.</translation>
    </message>
    <message>
      <source>Empty: by the file's suffix. DJI is the KMZ of its enterprise drones.</source>
      <translation>Leer: nach der Dateiendung. DJI ist die KMZ-Datei der Enterprise-Drohnen.</translation>
    </message>
    <message>
      <source>The one that the flight was planned over. Empty: flat ground, and no check.</source>
      <translation>Das, über dem der Flug geplant wurde. Leer: ebenes Gelände, keine Prüfung.</translation>
    </message>
    <message>
      <source>In the DEM's vertical datum. Empty: the DEM's height there.</source>
      <translation>Im Höhenbezug des DGM. Leer: die Höhe des DGM an dieser Stelle.</translation>
    </message>
    <message>
      <source>Ground speed (m/s)</source>
      <translation>Geschwindigkeit über Grund (m/s)</translation>
    </message>
    <message>
      <source>Empty: as the lines say, else the platform's usual one.</source>
      <translation>Leer: wie die Linien angeben, sonst die übliche der Plattform.</translation>
    </message>
    <message>
      <source>Longest flight (minutes)</source>
      <translation>Längster Flug (Minuten)</translation>
    </message>
    <message>
      <source>With the way there and back. Longer ones are split at the ends of strips. Empty: no limit.</source>
      <translation>Mit Hin- und Rückweg. Längere werden an Streifenenden geteilt. Leer: keine Grenze.</translation>
    </message>
    <message>
      <source>Greatest height above the ground (m)</source>
      <translation>Größte Höhe über Grund (m)</translation>
    </message>
    <message>
      <source>A route that rises above it is refused. Empty: no limit.</source>
      <translation>Eine Route, die höher steigt, wird abgelehnt. Leer: keine Grenze.</translation>
    </message>
    <message>
      <source>DJI drone</source>
      <translation>DJI-Drohne</translation>
    </message>
    <message>
      <source>For DJI's format, where several carry the camera. Empty: by the camera.</source>
      <translation>Für das DJI-Format, wenn mehrere die Kamera tragen. Leer: nach der Kamera.</translation>
    </message>
    <message>
      <source>Least clearance (m)</source>
      <translation>Mindestabstand zum Boden (m)</translation>
    </message>
    <message>
      <source>Above the ground near the route. Turns and transit are raised to keep it, and a lower strip is refused. Empty: a tenth of the flying height, and at least 5 m.</source>
      <translation>Über dem Gelände nahe der Route. Kurven und Anflüge werden dafür angehoben, ein tieferer Streifen wird abgelehnt. Leer: ein Zehntel der Flughöhe, mindestens 5 m.</translation>
    </message>
    <message>
      <source>Name of the vertical datum</source>
      <translation>Name des Höhenbezugs</translation>
    </message>
    <message>
      <source>That both the altitudes and the DEM have, such as NAVD88. Empty: as the DEM states.</source>
      <translation>Den die Flughöhen und das DGM gemeinsam haben, etwa DHHN2016. Leer: wie das DGM angibt.</translation>
    </message>
    <message>
      <source>For the table. Empty: the layer's, or UTM if that is geographic.</source>
      <translation>Für die Tabelle. Leer: das des Layers, oder UTM, wenn es geographisch ist.</translation>
    </message>
    <message>
      <source>File to fly</source>
      <translation>Datei zum Fliegen</translation>
    </message>
    <message>
      <source>Further flights get -part2 and so on, and the table of strips gets -strips.</source>
      <translation>Weitere Flüge erhalten -part2 und so fort, die Streifentabelle -strips.</translation>
    </message>
    <message>
      <source>Number of flights</source>
      <translation>Anzahl der Flüge</translation>
    </message>
    <message>
      <source>Minutes of the longest flight</source>
      <translation>Minuten des längsten Flugs</translation>
    </message>
    <message>
      <source>Least clearance that was found (m)</source>
      <translation>Kleinster gefundener Bodenabstand (m)</translation>
    </message>
    <message>
      <source>The layer states several speeds, and the lowest holds for all.</source>
      <translation>Der Layer nennt mehrere Geschwindigkeiten; die kleinste gilt für alle.</translation>
    </message>
    <message>
      <source>{speed:g} m/s, and {climb:g} m/s up and down</source>
      <translation>{speed:g} m/s, und {climb:g} m/s auf und ab</translation>
    </message>
    <message>
      <source>Set the drone's return height to {height} or more.</source>
      <translation>Stellen Sie die Rückkehrhöhe der Drohne auf {height} oder mehr.</translation>
    </message>
    <message>
      <source>The file is named {named}, but programs expect {suffix} for this format.</source>
      <translation>Die Datei endet auf {named}, Programme erwarten für dieses Format aber {suffix}.</translation>
    </message>
    <message>
      <source>{label} would overwrite the input {path}. Choose another file.</source>
      <translation>{label} würde die Eingabe {path} überschreiben. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <source>These parts of an earlier export are removed: {names}.</source>
      <translation>Diese Teile eines früheren Exports werden entfernt: {names}.</translation>
    </message>
    <message>
      <source>Files: {names}</source>
      <translation>Dateien: {names}</translation>
    </message>
    <message>
      <source>Flight {flight}, true heading {heading:.0f}°, {metres:.0f} m ({feet:.0f} ft), {datum}</source>
      <translation>Flug {flight}, rechtweisender Kurs {heading:.0f}°, {metres:.0f} m ({feet:.0f} ft), {datum}</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>KBS der Koordinaten</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>KBS</translation>
    </message>
    <message>
      <source>The layer is in degrees, so the list is in UTM, EPSG:{code}. CRS chooses another grid.</source>
      <translation>Der Layer ist in Grad, daher ist die Liste in UTM, EPSG:{code}. Ein anderes KBS lässt sich wählen.</translation>
    </message>
    <message>
      <source>This format has grid coordinates. Choose a projected CRS as CRS.</source>
      <translation>Dieses Format hat ebene Koordinaten. Wählen Sie ein projiziertes KBS.</translation>
    </message>
    <message>
      <source>The axes of this CRS count west or south. Check their order in the receiver.</source>
      <translation>Die Achsen dieses KBS zählen nach Westen oder Süden. Prüfen Sie ihre Reihenfolge im Empfänger.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>The two CRSs have different datums. The project's transformation is used, which may be metres out.</source>
      <translation>Die beiden KBS haben ein verschiedenes Datum. Es gilt die Transformation des Projekts, die um Meter abweichen kann.</translation>
    </message>
    <message>
      <source>The coordinates cannot be converted to CRS. Assign the layer its CRS, and choose a known one.</source>
      <translation>Die Koordinaten lassen sich nicht umrechnen. Weisen Sie dem Layer sein KBS zu, und wählen Sie ein bekanntes.</translation>
    </message>
    <message>
      <source>{crs} has no coordinates for this place. Choose another CRS.</source>
      <translation>{crs} hat für diesen Ort keine Koordinaten. Wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <source>The place lies outside the area that {crs} is meant for.</source>
      <translation>Der Ort liegt außerhalb des Gebiets, für das {crs} gedacht ist.</translation>
    </message>
    <message>
      <source>The speed is {speed:g} m/s, and DJI's missions allow {most:g}. Lower SPEED.</source>
      <translation>Die Geschwindigkeit beträgt {speed:g} m/s, DJI-Missionen erlauben {most:g}. Verringern Sie SPEED.</translation>
    </message>
    <message>
      <source>A fixed wing faces its course, and these lines look elsewhere: {names}. Clear their field look, or correct PLATFORM.</source>
      <translation>Ein Starrflügler blickt in Flugrichtung, diese Linien aber anderswohin: {names}. Leeren Sie ihr Feld look, oder berichtigen Sie PLATFORM.</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>nicht angegeben</translation>
    </message>
    <message>
      <source>DJI's code is not known for a drone with this camera: {camera}. Choose another FORMAT, or as CAMERA one of: {names}.</source>
      <translation>Der DJI-Code einer Drohne mit dieser Kamera ist unbekannt: {camera}. Ändern Sie FORMAT, oder wählen Sie als CAMERA eine von: {names}.</translation>
    </message>
    <message>
      <source>The {camera} flies on: {names}. Choose yours as DRONE.</source>
      <translation>Die {camera} fliegt an: {names}. Wählen Sie Ihre als DRONE.</translation>
    </message>
    <message>
      <source>This format cannot steer such a platform. Choose the table or KML for an aircraft, and MAVLink for a fixed wing; or correct PLATFORM.</source>
      <translation>Dieses Format kann eine solche Plattform nicht steuern. Wählen Sie für ein Flugzeug die Tabelle oder KML, für einen Starrflügler MAVLink; oder berichtigen Sie PLATFORM.</translation>
    </message>
    <message>
      <source>Drone</source>
      <translation>Drohne</translation>
    </message>
    <message>
      <source>The DEM has gaps between the route and the take-off place, so a return in an emergency is not checked.</source>
      <translation>Das DGM hat Lücken zwischen Route und Startplatz, daher ist eine Rückkehr im Notfall nicht geprüft.</translation>
    </message>
    <message>
      <source>own figures</source>
      <translation>eigene Werte</translation>
    </message>
    <message>
      <source>lines {names}, {minutes:.1f} minutes</source>
      <translation>Linien {names}, {minutes:.1f} Minuten</translation>
    </message>
    <message>
      <source>{clearance} at the least, near {place}</source>
      <translation>mindestens {clearance}, nahe {place}</translation>
    </message>
    <message>
      <source>Altitudes</source>
      <translation>Flughöhen</translation>
    </message>
    <message>
      <source>One flight takes {minutes:.0f} minutes. Give MAX_MINUTES to split it.</source>
      <translation>Ein Flug dauert {minutes:.0f} Minuten. Geben Sie MAX_MINUTES an, um ihn zu teilen.</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Bodenabstand</translation>
    </message>
    <message>
      <source>Turns and transit legs that are raised to clear the ground: {count}.</source>
      <translation>Kurven und Anflüge, die wegen des Geländes angehoben werden: {count}.</translation>
    </message>
    <message>
      <source>The route rises to {height} above the ground, and MAX_HEIGHT is {ceiling}. Plan it lower, or take off at another place.</source>
      <translation>Die Route steigt auf {height} über Grund, und MAX_HEIGHT ist {ceiling}. Planen Sie tiefer, oder starten Sie an anderer Stelle.</translation>
    </message>
    <message>
      <source>The drone flies up to {height} above the ground, and many countries allow 120 m. Give MAX_HEIGHT.</source>
      <translation>Die Drohne fliegt bis zu {height} über Grund; viele Länder erlauben 120 m. Geben Sie MAX_HEIGHT an.</translation>
    </message>
    <message>
      <source>There is no DEM, so the ground is taken as flat, and the route is not checked against it.</source>
      <translation>Ohne DGM gilt das Gelände als eben, und die Route wird nicht dagegen geprüft.</translation>
    </message>
    <message>
      <source>Turns and transit legs that come near the ground: {count}. The table of strips has an altitude for each turn.</source>
      <translation>Kurven und Anflüge, die dem Gelände nahe kommen: {count}. Die Streifentabelle nennt für jede Kurve eine Flughöhe.</translation>
    </message>
    <message>
      <source>The DEM does not cover all turns, so some are not checked. Give a larger one.</source>
      <translation>Das DGM deckt nicht alle Kurven ab, daher sind einige ungeprüft. Geben Sie ein größeres an.</translation>
    </message>
    <message>
      <source>Flight {number}</source>
      <translation>Flug {number}</translation>
    </message>
    <message>
      <source>it is empty. Choose another file.</source>
      <translation>sie ist leer. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <source>this archive is not a readable .xlsx or .ods file. Save it as CSV.</source>
      <translation>dieses Archiv ist keine lesbare .xlsx- oder .ods-Datei. Speichern Sie es als CSV.</translation>
    </message>
    <message>
      <source>only the first sheet that holds numbers is read.</source>
      <translation>nur das erste Blatt mit Zahlen wird gelesen.</translation>
    </message>
    <message>
      <source>it has more than {cells:,} cells or {columns:,} columns. Split it.</source>
      <translation>sie hat mehr als {cells:,} Zellen oder {columns:,} Spalten. Teilen Sie sie.</translation>
    </message>
    <message>
      <source>it has more than {rows:,} rows or {columns:,} columns. Split it.</source>
      <translation>sie hat mehr als {rows:,} Zeilen oder {columns:,} Spalten. Teilen Sie sie.</translation>
    </message>
    <message>
      <source>a quotation mark before line {line} is never closed. Remove it.</source>
      <translation>ein Anführungszeichen vor Zeile {line} wird nie geschlossen. Entfernen Sie es.</translation>
    </message>
    <message>
      <source>it is not in Unicode, so it is read as Western European (Windows-1252). If names look wrong, save it as UTF-8, or set ENCODING where there is that parameter.</source>
      <translation>sie ist nicht in Unicode und wird als westeuropäisch (Windows-1252) gelesen. Sehen Namen falsch aus, speichern Sie sie als UTF-8, oder setzen Sie ENCODING, wo es das gibt.</translation>
    </message>
    <message>
      <source>this is not text. Save it as CSV, .xlsx or .ods.</source>
      <translation>das ist kein Text. Speichern Sie sie als CSV, .xlsx oder .ods.</translation>
    </message>
    <message>
      <source>some of its bytes are not UTF-8, and show as a replacement mark in names.</source>
      <translation>einige ihrer Bytes sind kein UTF-8 und erscheinen in Namen als Ersatzzeichen.</translation>
    </message>
    <message>
      <source>it declares XML entities, which are not read. Export it again.</source>
      <translation>sie deklariert XML-Entitäten, die nicht gelesen werden. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>it has {count:,} rows, and the limit is {limit:,}. Split it.</source>
      <translation>sie hat {count:,} Zeilen, die Grenze ist {limit:,}. Teilen Sie sie.</translation>
    </message>
    <message>
      <source>the archive is damaged or locked. Export it again.</source>
      <translation>das Archiv ist beschädigt oder gesperrt. Exportieren Sie es erneut.</translation>
    </message>
    <message>
      <source>nested too deeply</source>
      <translation>zu tief verschachtelt</translation>
    </message>
    <message>
      <source>it is larger than the limit of {size} MB. Split it.</source>
      <translation>sie ist größer als die Grenze von {size} MB. Teilen Sie sie.</translation>
    </message>
    <message>
      <source>its XML is larger than the limit of {size} MB or {tags:,} tags. Split it.</source>
      <translation>ihr XML ist größer als die Grenze von {size} MB oder {tags:,} Elementen. Teilen Sie sie.</translation>
    </message>
    <message>
      <source>{path} cannot be read ({reason}). Choose another file.</source>
      <translation>{path} kann nicht gelesen werden ({reason}). Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <source>it cannot be read as “{name}”. Give a code page such as cp1251, or none.</source>
      <translation>sie lässt sich nicht als „{name}“ lesen. Geben Sie eine Codepage wie cp1251 an, oder keine.</translation>
    </message>
    <message>
      <source>its XML is broken ({reason}). Export it again.</source>
      <translation>ihr XML ist fehlerhaft ({reason}). Exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>it unpacks to more than the limit for an archive of its size: {size:.0f} MB against {limit:.0f}. Export it again, or split it.</source>
      <translation>entpackt überschreitet sie die Grenze für ein Archiv ihrer Größe: {size:.0f} MB statt {limit:.0f}. Exportieren Sie sie erneut, oder teilen Sie sie.</translation>
    </message>
    <message>
      <source>That camera would see {along:.3g}° by {across:.3g}°, which no mapping camera does. Check FOCAL_LENGTH (mm), PIXEL_SIZE (µm) and the numbers of pixels.</source>
      <translation>Diese Kamera sähe {along:.3g}° mal {across:.3g}°, was keine Messkamera tut. Prüfen Sie FOCAL_LENGTH (mm), PIXEL_SIZE (µm) und die Pixelzahlen.</translation>
    </message>
    <message>
      <source>“heads” must list the cameras, like {example}.</source>
      <translation>„heads“ muss die Kameras aufzählen, etwa {example}.</translation>
    </message>
    <message>
      <source>A rig may have {limit} heads at most.</source>
      <translation>Ein Mehrkopfsystem darf höchstens {limit} Köpfe haben.</translation>
    </message>
    <message>
      <source>“{key}” is not known. Write one of: {keys}.</source>
      <translation>„{key}“ ist unbekannt. Schreiben Sie eines von: {keys}.</translation>
    </message>
    <message>
      <source>“{key}” needs a number from {low:g} to {high:g}, without a unit.</source>
      <translation>„{key}“ braucht eine Zahl von {low:g} bis {high:g}, ohne Einheit.</translation>
    </message>
    <message>
      <source>Head {number}: {problem}</source>
      <translation>Kopf {number}: {problem}</translation>
    </message>
    <message>
      <source>the gimbal's roll</source>
      <translation>das Rollen des Gimbals</translation>
    </message>
    <message>
      <source>its payload of type {type} is not known. Choose CAMERA in the prediction.</source>
      <translation>ihre Nutzlast vom Typ {type} ist unbekannt. Wählen Sie CAMERA in der Vorhersage.</translation>
    </message>
    <message>
      <source>the turning towards a point of interest between waypoints</source>
      <translation>das Drehen zu einem Zielpunkt zwischen Wegpunkten</translation>
    </message>
    <message>
      <source>“{text}” is not longitude,latitude. Export it again.</source>
      <translation>„{text}“ ist nicht Länge,Breite. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>its height mode “{mode}” is not known. Export it with another.</source>
      <translation>ihr Höhenmodus „{mode}“ ist unbekannt. Exportieren Sie sie mit einem anderen.</translation>
    </message>
    <message>
      <source>the choice of the lens {name}</source>
      <translation>die Wahl des Objektivs {name}</translation>
    </message>
    <message>
      <source>heading mode {name}</source>
      <translation>Kursmodus {name}</translation>
    </message>
    <message>
      <source>action {name}</source>
      <translation>Aktion {name}</translation>
    </message>
    <message>
      <source>this is not a mission of QGroundControl, Mission Planner, Litchi, DJI or drone-flightplan. Open other lines in QGIS, and give them as LINES.</source>
      <translation>das ist keine Mission von QGroundControl, Mission Planner, Litchi, DJI oder drone-flightplan. Öffnen Sie andere Linien in QGIS, und geben Sie sie als LINES an.</translation>
    </message>
    <message>
      <source>it has no wpmz/waylines.wpml. Export the mission with its waylines.</source>
      <translation>ihr fehlt wpmz/waylines.wpml. Exportieren Sie die Mission mit ihren Flugwegen.</translation>
    </message>
    <message>
      <source>its JSON is broken ({reason}). Export it again.</source>
      <translation>ihr JSON ist fehlerhaft ({reason}). Exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>photos that are started before a survey do not count in it. Its own trigger does.</source>
      <translation>Aufnahmen, die vor einer Befliegung gestartet werden, zählen darin nicht. Es gilt ihr eigener Auslöser.</translation>
    </message>
    <message>
      <source>its {kinds} is not read, since only surveys, corridor scans and waypoints give strips.</source>
      <translation>{kinds} wird nicht gelesen, da nur Flächenflüge, Korridorflüge und Wegpunkte Streifen ergeben.</translation>
    </message>
    <message>
      <source>Plan a survey of the ground.</source>
      <translation>Planen Sie eine Befliegung des Geländes.</translation>
    </message>
    <message>
      <source>the gimbal's focus on a point</source>
      <translation>die Ausrichtung des Gimbals auf einen Punkt</translation>
    </message>
    <message>
      <source>action {number:g}</source>
      <translation>Aktion {number:g}</translation>
    </message>
    <message>
      <source>command {number:g}</source>
      <translation>Befehl {number:g}</translation>
    </message>
    <message>
      <source>its roll</source>
      <translation>sein Rollen</translation>
    </message>
    <message>
      <source>its jumps fly more than {limit:,} items. Repeat them less often.</source>
      <translation>ihre Sprünge fliegen mehr als {limit:,} Einträge ab. Wiederholen Sie sie seltener.</translation>
    </message>
    <message>
      <source>a jump skips the items {numbers}.</source>
      <translation>ein Sprung übergeht die Einträge {numbers}.</translation>
    </message>
    <message>
      <source>the camera's sweep</source>
      <translation>das Schwenken der Kamera</translation>
    </message>
    <message>
      <source>item {number:g} jumps to {target:g}, which does not exist. Correct it.</source>
      <translation>Eintrag {number:g} springt zu {target:g}, den es nicht gibt. Berichtigen Sie das.</translation>
    </message>
    <message>
      <source>item {number:g} repeats for ever. One lap is read.</source>
      <translation>Eintrag {number:g} wiederholt sich endlos. Eine Runde wird gelesen.</translation>
    </message>
    <message>
      <source>frame {frame:g} has no latitude and longitude. Export global waypoints.</source>
      <translation>Bezugsrahmen {frame:g} hat keine Breite und Länge. Exportieren Sie globale Wegpunkte.</translation>
    </message>
    <message>
      <source>mode {mode:g}</source>
      <translation>Modus {mode:g}</translation>
    </message>
    <message>
      <source>its count, since no speed is stated</source>
      <translation>seine Anzahl, da keine Geschwindigkeit angegeben ist</translation>
    </message>
    <message>
      <source>a mission item has twelve values. Export it again.</source>
      <translation>ein Missionseintrag hat zwölf Werte. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>a waypoint has latitude {north:g} and longitude {east:g}, which is not on the Earth. Check the order of the columns.</source>
      <translation>ein Wegpunkt hat die Breite {north:g} und die Länge {east:g} und liegt damit nicht auf der Erde. Prüfen Sie die Reihenfolge der Spalten.</translation>
    </message>
    <message>
      <source>not taken into account, though it may move the aircraft or the camera: {names}. Check the lines and their fields.</source>
      <translation>nicht berücksichtigt, obwohl es Fluggerät oder Kamera bewegen kann: {names}. Prüfen Sie die Linien und ihre Felder.</translation>
    </message>
    <message>
      <source>“{text}” is not a number. Correct it.</source>
      <translation>„{text}“ ist keine Zahl. Berichtigen Sie das.</translation>
    </message>
    <message>
      <source>“{text}” is ambiguous: it may be {one:g} or {other:g}. Write all numbers with a decimal point and no thousands separator.</source>
      <translation>„{text}“ ist mehrdeutig: Es kann {one:g} oder {other:g} sein. Schreiben Sie alle Zahlen mit Dezimalpunkt und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
      <source>“{text}” is not in the unit chosen as ANGLE_UNIT. Change that.</source>
      <translation>„{text}“ hat nicht die als ANGLE_UNIT gewählte Einheit. Ändern Sie diese.</translation>
    </message>
    <message>
      <source>“{text}” is too large for an angle. Correct it.</source>
      <translation>„{text}“ ist zu groß für einen Winkel. Berichtigen Sie das.</translation>
    </message>
    <message>
      <source>“{text}” is not an angle. Write it like 49.6333 or 49°38'00".</source>
      <translation>„{text}“ ist kein Winkel. Schreiben Sie ihn wie 49.6333 oder 49°38'00".</translation>
    </message>
    <message>
      <source>“{text}” has 60 or more minutes or seconds. Correct it.</source>
      <translation>„{text}“ hat 60 oder mehr Minuten oder Sekunden. Berichtigen Sie das.</translation>
    </message>
    <message>
      <source>detect</source>
      <translation>erkennen</translation>
    </message>
    <message>
      <source>yaw, pitch, roll (pitch 0° looks down)</source>
      <translation>Gieren, Nicken, Rollen (Nicken 0° blickt nach unten)</translation>
    </message>
    <message>
      <source>gimbal yaw, pitch, roll (pitch −90° looks down)</source>
      <translation>Gieren, Nicken, Rollen des Gimbals (Nicken −90° blickt nach unten)</translation>
    </message>
    <message>
      <source>omega, phi, kappa in degrees</source>
      <translation>Omega, Phi, Kappa in Grad</translation>
    </message>
    <message>
      <source>omega, phi, kappa in gon</source>
      <translation>Omega, Phi, Kappa in Gon</translation>
    </message>
    <message>
      <source>omega, phi, kappa in radians</source>
      <translation>Omega, Phi, Kappa im Bogenmaß</translation>
    </message>
    <message>
      <source>do not use</source>
      <translation>nicht nutzen</translation>
    </message>
    <message>
      <source>yaw, pitch, roll in radians</source>
      <translation>Gieren, Nicken, Rollen im Bogenmaß</translation>
    </message>
    <message>
      <source>it has no angles, so ANGLES is not used.</source>
      <translation>sie hat keine Winkel, daher wird ANGLES nicht genutzt.</translation>
    </message>
    <message>
      <source>its angles are 0 on every photo, which is taken to mean that they are not known. The photos are taken as vertical. If they were not, give TILT in the prediction.</source>
      <translation>ihre Winkel sind in jedem Bild 0 und gelten daher als unbekannt. Die Bilder gelten als Senkrechtaufnahmen. Waren sie es nicht, geben Sie in der Vorhersage TILT an.</translation>
    </message>
    <message>
      <source>nothing says what its three angles are, so they are not used. Choose their convention as ANGLES.</source>
      <translation>nichts sagt, was ihre drei Winkel sind, daher werden sie nicht genutzt. Wählen Sie ANGLES.</translation>
    </message>
    <message>
      <source>its pitch of about {pitch:.0f}° is taken as a gimbal's, for which −90° looks down. If the camera really looked that far back, choose ANGLES.</source>
      <translation>ihr Nickwinkel von etwa {pitch:.0f}° gilt als der eines Gimbals, bei dem −90° nach unten blickt. Blickte die Kamera wirklich so weit zurück, wählen Sie ANGLES.</translation>
    </message>
    <message>
      <source>read as {name}, its angles do not fit cameras that look down along their track. Choose their convention and unit as ANGLES.</source>
      <translation>als {name} gelesen passen ihre Winkel nicht zu Kameras, die entlang des Flugwegs nach unten blicken. Wählen Sie Art und Einheit als ANGLES.</translation>
    </message>
    <message>
      <source>its images are reduced to {share:.0%} of their width, and their focal length with them. Import the originals if those will be processed.</source>
      <translation>ihre Bilder sind auf {share:.0%} ihrer Breite verkleinert, und die Brennweite mit ihnen. Importieren Sie die Originale, wenn diese ausgewertet werden.</translation>
    </message>
    <message>
      <source>its focal length of {stated:.0f} pixels does not fit the size of its images, which may have been reduced. {estimate:.0f} pixels are taken in its place.</source>
      <translation>ihre Brennweite von {stated:.0f} Pixeln passt nicht zur Größe der Bilder, die womöglich verkleinert wurden. Stattdessen gelten {estimate:.0f} Pixel.</translation>
    </message>
    <message>
      <source>none of its rows has a position. Choose another file.</source>
      <translation>keine ihrer Zeilen hat eine Position. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <source>it has more than {limit:,} photos. Split it.</source>
      <translation>sie hat mehr als {limit:,} Bilder. Teilen Sie sie.</translation>
    </message>
    <message>
      <source>line {lines}: no position, so it is skipped.</source>
      <translation>Zeile {lines}: keine Position, daher übergangen.</translation>
    </message>
    <message>
      <source>it has no JPEG, TIFF or DNG image with a position. Choose another folder, or a list.</source>
      <translation>er enthält kein JPEG-, TIFF- oder DNG-Bild mit Position. Wählen Sie einen anderen Ordner oder eine Liste.</translation>
    </message>
    <message>
      <source>left out, as unreadable or without a position: {names}.</source>
      <translation>ausgelassen, da unlesbar oder ohne Position: {names}.</translation>
    </message>
    <message>
      <source>the XMP is damaged, so angles and accuracies are lost: {names}.</source>
      <translation>die XMP-Daten sind beschädigt, Winkel und Genauigkeiten fehlen daher: {names}.</translation>
    </message>
    <message>
      <source>{path} is not a folder. Choose another.</source>
      <translation>{path} ist kein Ordner. Wählen Sie einen anderen.</translation>
    </message>
    <message>
      <source>{path} has more than {limit:,} images, or too many other files. Choose the folder of one flight.</source>
      <translation>{path} hat mehr als {limit:,} Bilder oder zu viele andere Dateien. Wählen Sie den Ordner eines Flugs.</translation>
    </message>
    <message>
      <source>its line #F= names no X and Y. Correct it.</source>
      <translation>ihre Zeile #F= nennt weder X noch Y. Berichtigen Sie das.</translation>
    </message>
    <message>
      <source>no coordinates were found. Give columns such as name, longitude, latitude and z.</source>
      <translation>es wurden keine Koordinaten gefunden. Geben Sie Spalten wie name, longitude, latitude und z an.</translation>
    </message>
    <message>
      <source>this format has fixed columns, so COLUMNS is not used.</source>
      <translation>dieses Format hat feste Spalten, daher wird COLUMNS nicht genutzt.</translation>
    </message>
    <message>
      <source>it has no headings, and the numbers in column {numbers} are not used. If they are accuracies, set COLUMNS to sigma={first}.</source>
      <translation>sie hat keine Überschriften, und die Zahlen in Spalte {numbers} werden nicht genutzt. Sind es Genauigkeiten, setzen Sie COLUMNS auf sigma={first}.</translation>
    </message>
    <message>
      <source>no photo of this Inpho project has an exterior orientation ($EXT_ORI). Orient them, or export a table of X, Y, Z, omega, phi and kappa.</source>
      <translation>kein Bild dieses Inpho-Projekts hat eine äußere Orientierung ($EXT_ORI). Orientieren Sie sie, oder exportieren Sie eine Tabelle mit X, Y, Z, Omega, Phi und Kappa.</translation>
    </message>
    <message>
      <source>its matrices are taken to turn the ground's axes into the image's. Check which way the oblique photos look, or export omega, phi and kappa.</source>
      <translation>ihre Matrizen gelten als Drehung vom Gelände ins Bild. Prüfen Sie, wohin die Schrägbilder blicken, oder exportieren Sie Omega, Phi und Kappa.</translation>
    </message>
    <message>
      <source>left out, for lack of an exterior orientation: {names}.</source>
      <translation>ausgelassen, mangels äußerer Orientierung: {names}.</translation>
    </message>
    <message>
      <source>the matrix of photo {name} is no rotation. Export the file again.</source>
      <translation>die Matrix von Bild {name} ist keine Drehung. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>line {line}: a photo of a PAT-B file needs three lines, with 5, 5 and 4 values. Correct it, or remove it.</source>
      <translation>Zeile {line}: Ein Bild einer PAT-B-Datei braucht drei Zeilen mit 5, 5 und 4 Werten. Berichtigen oder entfernen Sie es.</translation>
    </message>
    <message>
      <source>this RTKLIB solution is geocentric, or a baseline. Have it written as latitude, longitude and height.</source>
      <translation>diese RTKLIB-Lösung ist geozentrisch oder eine Basislinie. Lassen Sie sie als Breite, Länge und Höhe ausgeben.</translation>
    </message>
    <message>
      <source>this RTKLIB solution has no rows. Check that events were logged.</source>
      <translation>diese RTKLIB-Lösung hat keine Zeilen. Prüfen Sie, ob Ereignisse aufgezeichnet wurden.</translation>
    </message>
    <message>
      <source>line {line} is not a whole RTKLIB solution. Correct it, or remove it.</source>
      <translation>Zeile {line} ist keine vollständige RTKLIB-Lösung. Berichtigen oder entfernen Sie sie.</translation>
    </message>
    <message>
      <source>it is the receiver's whole track, with a position every {interval:.3g} s, and not the camera's events. Choose the file whose name ends in _events.pos.</source>
      <translation>das ist die ganze Spur des Empfängers mit einer Position alle {interval:.3g} s, nicht die Auslösungen der Kamera. Wählen Sie die Datei, deren Name auf _events.pos endet.</translation>
    </message>
    <message>
      <source>it is not a whole shots.geojson of OpenDroneMap. Any other layer of points with heights can be given as PHOTOS as it is.</source>
      <translation>das ist keine vollständige shots.geojson von OpenDroneMap. Jeder andere Punktlayer mit Höhen lässt sich unverändert als PHOTOS angeben.</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Spalten</translation>
    </message>
    <message>
      <source>east</source>
      <translation>Ost</translation>
    </message>
    <message>
      <source>north</source>
      <translation>Nord</translation>
    </message>
    <message>
      <source>Columns not used</source>
      <translation>Nicht genutzte Spalten</translation>
    </message>
    <message>
      <source>no row of headings has “{name}” and the coordinates. Correct COLUMNS, or give the columns there by number.</source>
      <translation>keine Kopfzeile enthält „{name}“ und die Koordinaten. Berichtigen Sie COLUMNS, oder geben Sie die Spalten dort mit Nummern an.</translation>
    </message>
    <message>
      <source>it has {count} columns, and COLUMNS names number {number}. Correct that.</source>
      <translation>sie hat {count} Spalten, und COLUMNS nennt Nummer {number}. Berichtigen Sie das.</translation>
    </message>
    <message>
      <source>COLUMNS: “{word}” is not known, or stands twice. Use each of these once: {words}. Write - for a column to skip.</source>
      <translation>COLUMNS: „{word}“ ist unbekannt oder steht doppelt. Nutzen Sie jedes dieser Wörter einmal: {words}. Schreiben Sie - für eine zu übergehende Spalte.</translation>
    </message>
    <message>
      <source>no column is taken as {meaning}. If it is “{name}”, set COLUMNS to {meaning}={name}.</source>
      <translation>keine Spalte gilt als {meaning}. Ist es „{name}“, setzen Sie COLUMNS auf {meaning}={name}.</translation>
    </message>
    <message>
      <source>no coordinates were found. Give columns such as name, easting, northing and z.</source>
      <translation>es wurden keine Koordinaten gefunden. Geben Sie Spalten wie name, easting, northing und z an.</translation>
    </message>
    <message>
      <source>line {lines}: neither known headings nor a point, so it is skipped. COLUMNS can name the columns.</source>
      <translation>Zeile {lines}: weder bekannte Überschriften noch ein Punkt, daher übergangen. COLUMNS kann die Spalten benennen.</translation>
    </message>
    <message>
      <source>line {lines}: no image is named. It is read as x, y and z.</source>
      <translation>Zeile {lines}: Kein Bild ist genannt. Sie wird als x, y und z gelesen.</translation>
    </message>
    <message>
      <source>Axis order</source>
      <translation>Achsenfolge</translation>
    </message>
    <message>
      <source>it states another CRS than the one chosen, which is used.</source>
      <translation>sie nennt ein anderes KBS als das gewählte; dieses wird genutzt.</translation>
    </message>
    <message>
      <source>no CRS is given, and the numbers look like degrees: WGS 84 is taken.</source>
      <translation>es ist kein KBS angegeben, und die Zahlen sehen nach Grad aus: Es gilt WGS 84.</translation>
    </message>
    <message>
      <source>no CRS is given, so the points get none. Choose one as CRS.</source>
      <translation>es ist kein KBS angegeben, daher erhalten die Punkte keines. Wählen Sie eines.</translation>
    </message>
    <message>
      <source>in this axis order, points lie outside the CRS's area of use.</source>
      <translation>in dieser Achsenfolge liegen Punkte außerhalb des Geltungsbereichs des KBS.</translation>
    </message>
    <message>
      <source>Eastings</source>
      <translation>Rechtswerte</translation>
    </message>
    <message>
      <source>without the number of the UTM zone that they start with</source>
      <translation>ohne die vorangestellte Nummer der UTM-Zone</translation>
    </message>
    <message>
      <source>east first</source>
      <translation>Rechtswert zuerst</translation>
    </message>
    <message>
      <source>north first</source>
      <translation>Hochwert zuerst</translation>
    </message>
    <message>
      <source>in either axis order, points lie outside the area of {crs}. Choose the right CRS, or look for a mistyped coordinate.</source>
      <translation>in beiden Achsenfolgen liegen Punkte außerhalb des Bereichs von {crs}. Wählen Sie das richtige KBS, oder suchen Sie einen Tippfehler in den Koordinaten.</translation>
    </message>
    <message>
      <source>“{name}” is not in the unit of {crs}. Choose the CRS that the list is in.</source>
      <translation>„{name}“ hat nicht die Einheit von {crs}. Wählen Sie das KBS der Liste.</translation>
    </message>
    <message>
      <source>“{text}” is taken as south, not as the latitude band S.</source>
      <translation>„{text}“ gilt als Süd, nicht als Breitenband S.</translation>
    </message>
    <message>
      <source>“{text}” names no known CRS. The chosen one is used.</source>
      <translation>„{text}“ nennt kein bekanntes KBS. Das gewählte wird genutzt.</translation>
    </message>
    <message>
      <source>its CRS “{text}” is not known. Choose one as CRS.</source>
      <translation>ihr KBS „{text}“ ist unbekannt. Wählen Sie eines.</translation>
    </message>
    <message>
      <source>its columns fit the CRS only when swapped, so they are.</source>
      <translation>ihre Spalten passen nur vertauscht zum KBS und werden daher vertauscht.</translation>
    </message>
    <message>
      <source>the axis order is ambiguous: nothing shows whether {first:.10g} or {second:.10g} runs east. Set AXIS_ORDER.</source>
      <translation>die Achsenfolge ist mehrdeutig: Nichts zeigt, ob {first:.10g} oder {second:.10g} nach Osten zählt. Setzen Sie AXIS_ORDER.</translation>
    </message>
    <message>
      <source>Height unit</source>
      <translation>Höheneinheit</translation>
    </message>
    <message>
      <source>Height unit taken from</source>
      <translation>Höheneinheit entnommen aus</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>{size:.7g} m (converted)</source>
      <translation>{size:.7g} m (umgerechnet)</translation>
    </message>
    <message>
      <source>metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <source>it states another unit of heights than HEIGHT_UNIT, which is used.</source>
      <translation>sie nennt eine andere Höheneinheit als HEIGHT_UNIT; diese wird genutzt.</translation>
    </message>
    <message>
      <source>its heights are taken in the unit of the CRS, not in metres. Else set HEIGHT_UNIT.</source>
      <translation>ihre Höhen gelten in der Einheit des KBS, nicht in Metern. Setzen Sie sonst HEIGHT_UNIT.</translation>
    </message>
    <message>
      <source>“{name}” is no standard deviation, and is converted to one per axis.</source>
      <translation>„{name}“ ist keine Standardabweichung und wird in eine je Achse umgerechnet.</translation>
    </message>
    <message>
      <source>its antenna heights are in {unit}; the points' heights are taken in units of {size:.4g} m. If they are not, set HEIGHT_UNIT.</source>
      <translation>ihre Antennenhöhen sind in {unit}; die Punkthöhen gelten in Einheiten von {size:.4g} m. Stimmt das nicht, setzen Sie HEIGHT_UNIT.</translation>
    </message>
    <message>
      <source>the column “{name}” mixes units. Export all rows in one.</source>
      <translation>die Spalte „{name}“ mischt Einheiten. Exportieren Sie alle Zeilen in einer.</translation>
    </message>
    <message>
      <source>the height {value} is taken to mean none.</source>
      <translation>die Höhe {value} gilt als fehlend.</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <source>its rows are in different CRSs. Export them in one.</source>
      <translation>ihre Zeilen haben verschiedene KBS. Exportieren Sie sie in einem.</translation>
    </message>
    <message>
      <source>some rows lack grid coordinates, so longitude and latitude are used.</source>
      <translation>einigen Zeilen fehlen ebene Koordinaten, daher werden Länge und Breite genutzt.</translation>
    </message>
    <message>
      <source>none of its rows has coordinates. Choose another file.</source>
      <translation>keine ihrer Zeilen hat Koordinaten. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <source>angles such as N35.113068 are taken as decimal degrees. If they pack minutes and seconds, as Carlson SurvNET's do, export grid coordinates.</source>
      <translation>Winkel wie N35.113068 gelten als Dezimalgrad. Enthalten sie Minuten und Sekunden, wie bei Carlson SurvNET, exportieren Sie ebene Koordinaten.</translation>
    </message>
    <message>
      <source>left out, for lack of coordinates: {names}.</source>
      <translation>ausgelassen, mangels Koordinaten: {names}.</translation>
    </message>
    <message>
      <source>the column “{name}” packs minutes and seconds into decimals. Export decimal degrees, or grid coordinates.</source>
      <translation>die Spalte „{name}“ packt Minuten und Sekunden in die Nachkommastellen. Exportieren Sie Dezimalgrad oder ebene Koordinaten.</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>Zeile {line}</translation>
    </message>
    <message>
      <source>taken as check points, by their names: {names}. Set COLUMNS to role=none if they are control.</source>
      <translation>nach ihren Namen als Kontrollpunkte genommen: {names}. Setzen Sie COLUMNS auf role=none, wenn es Passpunkte sind.</translation>
    </message>
    <message>
      <source>“CP” in {column} is taken to mean {role} point.</source>
      <translation>„CP“ in {column} gilt als Punkt der Art {role}.</translation>
    </message>
    <message>
      <source>“{name}” holds more than yes and no, so it marks no check points.</source>
      <translation>„{name}“ enthält mehr als ja und nein und kennzeichnet daher keine Kontrollpunkte.</translation>
    </message>
    <message>
      <source>{column} holds {words}, which name no role: those points are taken as control. Write check for a check point.</source>
      <translation>{column} enthält {words}, was keine Rolle nennt: Diese Punkte gelten als Passpunkte. Schreiben Sie check für einen Kontrollpunkt.</translation>
    </message>
    <message>
      <source>it has no headings, and its {count} columns are ambiguous. Name them in COLUMNS, such as name, east, north, z.</source>
      <translation>sie hat keine Überschriften, und ihre {count} Spalten sind mehrdeutig. Benennen Sie sie in COLUMNS, etwa name, east, north, z.</translation>
    </message>
    <message>
      <source>column {number} holds {values}, which are taken as codes and not used. If they are accuracies, set COLUMNS to sigma={number}.</source>
      <translation>Spalte {number} enthält {values}; das gilt als Code und wird nicht genutzt. Sind es Genauigkeiten, setzen Sie COLUMNS auf sigma={number}.</translation>
    </message>
    <message>
      <source>as its preset says</source>
      <translation>laut Vorlage</translation>
    </message>
    <message>
      <source>by its {count:.0f} megapixels; metric from {least:.0f}</source>
      <translation>nach ihren {count:.0f} Megapixeln; Messkamera ab {least:.0f}</translation>
    </message>
    <message>
      <source>by its sensor of {diagonal:.0f} mm across the diagonal and {count:.0f} megapixels; metric from {least:.0f} mm and {fewest:.0f}</source>
      <translation>nach ihrem Sensor von {diagonal:.0f} mm Diagonale und {count:.0f} Megapixeln; Messkamera ab {least:.0f} mm und {fewest:.0f}</translation>
    </message>
    <message>
      <source>There is no camera “{name}”. Choose one of: {names}.</source>
      <translation>Es gibt keine Kamera „{name}“. Wählen Sie eine von: {names}.</translation>
    </message>
    <message>
      <source>since it has the sensor of the {name}</source>
      <translation>da sie den Sensor der {name} hat</translation>
    </message>
    <message>
      <source>it has no rows of data. Choose another file.</source>
      <translation>sie hat keine Datenzeilen. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <source>the value is missing. Fill it in, or remove the row.</source>
      <translation>der Wert fehlt. Tragen Sie ihn ein, oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <source>line {line}, column {column}</source>
      <translation>Zeile {line}, Spalte {column}</translation>
    </message>
    <message>
      <source>column {number}</source>
      <translation>Spalte {number}</translation>
    </message>
    <message>
      <source>no row of headings has all of: {names}. Add or correct it.</source>
      <translation>keine Kopfzeile enthält alle von: {names}. Ergänzen oder berichtigen Sie sie.</translation>
    </message>
    <message>
      <source>skipped as comments or notes: line {lines}.</source>
      <translation>als Kommentar oder Notiz übergangen: Zeile {lines}.</translation>
    </message>
    <message>
      <source>line {lines}: fewer cells than headings. The last ones are taken as empty.</source>
      <translation>Zeile {lines}: weniger Zellen als Überschriften. Die letzten gelten als leer.</translation>
    </message>
    <message>
      <source>the column “{name}” appears twice. Remove one.</source>
      <translation>die Spalte „{name}“ kommt zweimal vor. Entfernen Sie eine.</translation>
    </message>
    <message>
      <source>line {line} has {found} cells under {wanted} headings, so its columns are ambiguous. Save it with semicolons or tabs between the cells.</source>
      <translation>Zeile {line} hat {found} Zellen unter {wanted} Überschriften, die Spalten sind daher mehrdeutig. Speichern Sie sie mit Semikolon oder Tabulator zwischen den Zellen.</translation>
    </message>
    <message>
      <source>“Import a control list” (importcontrol)</source>
      <translation>„Passpunktliste importieren“ (importcontrol)</translation>
    </message>
    <message>
      <source>“Import flown photos” (importphotos)</source>
      <translation>„Geflogene Bilder importieren“ (importphotos)</translation>
    </message>
    <message>
      <source>points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>Linien</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>Polygone</translation>
    </message>
    <message>
      <source>Line {name}, field “{field}”: {problem}</source>
      <translation>Linie {name}, Feld „{field}“: {problem}</translation>
    </message>
    <message>
      <source>Point {name}, field “{field}”: {problem}</source>
      <translation>Punkt {name}, Feld „{field}“: {problem}</translation>
    </message>
    <message>
      <source>{label}: skipped {features} with no usable geometry (id {ids}).</source>
      <translation>{label}: {features} ohne brauchbare Geometrie übergangen (ID {ids}).</translation>
    </message>
    <message>
      <source>{label} has no features. Draw some and save the edits, or check the selection.</source>
      <translation>{label} hat keine Objekte. Zeichnen und speichern Sie welche, oder prüfen Sie die Auswahl.</translation>
    </message>
    <message>
      <source>{label} has {count:,} features, and the limit is {limit:,}. Select fewer.</source>
      <translation>{label} hat {count:,} Objekte, die Grenze ist {limit:,}. Wählen Sie weniger.</translation>
    </message>
    <message>
      <source>{label} is a table without geometry. Turn it into points with {importer}.</source>
      <translation>{label} ist eine Tabelle ohne Geometrie. Machen Sie daraus Punkte mit {importer}.</translation>
    </message>
    <message>
      <source>{label} holds {found}. Choose a layer of lines, or turn a mission into one with “Import a flight mission” (importmission).</source>
      <translation>{label} enthält {found}. Wählen Sie einen Linienlayer, oder machen Sie aus einer Mission einen mit „Flugmission importieren“ (importmission).</translation>
    </message>
    <message>
      <source>{label} holds {found}. Choose a layer of {wanted}.</source>
      <translation>{label} enthält {found}. Wählen Sie einen Layer, der {wanted} enthält.</translation>
    </message>
    <message>
      <source>{label} has no field “{field}”. Choose one of: {fields}.</source>
      <translation>{label} hat kein Feld „{field}“. Wählen Sie eines von: {fields}.</translation>
    </message>
    <message>
      <source>Using the field “{field}” of {label}.</source>
      <translation>Das Feld „{field}“ von {label} wird genutzt.</translation>
    </message>
    <message>
      <source>1 feature</source>
      <translation>1 Objekt</translation>
    </message>
    <message>
      <source>{count} features</source>
      <translation>{count} Objekte</translation>
    </message>
    <message>
      <source>On import of {warning}</source>
      <translation>Beim Import von {warning}</translation>
    </message>
    <message>
      <source>no geometry</source>
      <translation>keine Geometrie</translation>
    </message>
    <message>
      <source>{label} has no CRS with a known datum, so its latitudes and longitudes are not known. Assign the layer its CRS.</source>
      <translation>{label} hat kein KBS mit bekanntem Datum, daher sind Breite und Länge unbekannt. Weisen Sie dem Layer sein KBS zu.</translation>
    </message>
    <message>
      <source>QGIS cannot transform from the CRS “{crs}”. Assign the layer a known CRS.</source>
      <translation>QGIS kann nicht aus dem KBS „{crs}“ umrechnen. Weisen Sie dem Layer ein bekanntes KBS zu.</translation>
    </message>
    <message>
      <source>{label} has no CRS on the Earth, so it is taken to be in {crs}.</source>
      <translation>{label} hat kein KBS auf der Erde, daher gilt {crs}.</translation>
    </message>
    <message>
      <source>The coordinates of {label} look like degrees, but its CRS does not say so. Assign it a geographic CRS, such as EPSG:4326.</source>
      <translation>Die Koordinaten von {label} sehen nach Grad aus, das KBS sagt aber anderes. Weisen Sie ein geographisches KBS zu, etwa EPSG:4326.</translation>
    </message>
    <message>
      <source>{label} spans {size}, and the limit is {limit}. Check its CRS and look for stray features, or split the plan.</source>
      <translation>{label} erstreckt sich über {size}, die Grenze ist {limit}. Prüfen Sie das KBS und suchen Sie verirrte Objekte, oder teilen Sie den Plan.</translation>
    </message>
    <message>
      <source>{label} has no CRS on the Earth. Its coordinates are taken as a plane in metres (or the grid's own unit), with north up.</source>
      <translation>{label} hat kein KBS auf der Erde. Die Koordinaten gelten als Ebene in Metern (oder der eigenen Einheit), mit Norden oben.</translation>
    </message>
    <message>
      <source>{label} has coordinates that do not exist in its CRS, {crs}. Assign the right CRS to the layer, or swap its axes.</source>
      <translation>{label} hat Koordinaten, die es im KBS {crs} nicht gibt. Weisen Sie dem Layer das richtige KBS zu, oder vertauschen Sie die Achsen.</translation>
    </message>
    <message>
      <source>{label} encloses no ground near the plan. Check its polygons and CRS.</source>
      <translation>{label} umschließt keine Fläche nahe dem Plan. Prüfen Sie die Polygone und das KBS.</translation>
    </message>
    <message>
      <source>no statement: metres are usual</source>
      <translation>keine Angabe: Meter sind üblich</translation>
    </message>
    <message>
      <source>the file</source>
      <translation>Datei</translation>
    </message>
    <message>
      <source>the vertical CRS</source>
      <translation>Höhen-KBS</translation>
    </message>
    <message>
      <source>the horizontal CRS</source>
      <translation>Lage-KBS</translation>
    </message>
    <message>
      <source>{label}: its field z and the points' own Z differ by about {distance}. The field is used; remove it to use the Z.</source>
      <translation>{label}: Das Feld z und das eigene Z der Punkte weichen um etwa {distance} ab. Das Feld wird genutzt; entfernen Sie es, um Z zu nutzen.</translation>
    </message>
    <message>
      <source>{label}: its field z is taken as metres, though its CRS is not in metres. If the field has the unit of the CRS, import the list, or convert it.</source>
      <translation>{label}: Das Feld z gilt in Metern, obwohl das KBS nicht in Metern ist. Hat das Feld die Einheit des KBS, importieren Sie die Liste, oder rechnen Sie es um.</translation>
    </message>
    <message>
      <source>Unit of the angles</source>
      <translation>Einheit der Winkel</translation>
    </message>
    <message>
      <source>Degrees may be decimal, or have minutes and seconds.</source>
      <translation>Grad können dezimal sein oder Minuten und Sekunden haben.</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <source>gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <source>Coarsest GSD (m)</source>
      <translation>Gröbste Bodenauflösung (m)</translation>
    </message>
    <message>
      <source>With a DEM. A strip that cannot keep the GSD and clear the ground is split.</source>
      <translation>Mit einem DGM. Ein Streifen, der Bodenauflösung und Bodenabstand nicht zugleich halten kann, wird geteilt.</translation>
    </message>
    <message>
      <source>Direction of the lines (°)</source>
      <translation>Richtung der Linien (°)</translation>
    </message>
    <message>
      <source>Clockwise from true north, for polygons. Empty: the cheapest.</source>
      <translation>Im Uhrzeigersinn ab geographisch Nord, für Polygone. Leer: die günstigste.</translation>
    </message>
    <message>
      <source>Photo centres</source>
      <translation>Bildmitten</translation>
    </message>
    <message>
      <source>In flying order, with their altitude z in the DEM's datum.</source>
      <translation>In Flugreihenfolge, mit ihrer Flughöhe z im Höhenbezug des DGM.</translation>
    </message>
    <message>
      <source>Margin for oblique heads</source>
      <translation>Zuschlag für Schrägkameras</translation>
    </message>
    <message>
      <source>{seconds:.2g} s at the least. Check that the camera can keep up with that.</source>
      <translation>mindestens {seconds:.2g} s. Prüfen Sie, ob die Kamera das schafft.</translation>
    </message>
    <message>
      <source>{altitudes} in the DEM's datum, {heights} above the ground</source>
      <translation>{altitudes} im Höhenbezug des DGM, {heights} über Grund</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>one for the block</source>
      <translation>eine für den Block</translation>
    </message>
    <message>
      <source>one for each strip</source>
      <translation>eine je Streifen</translation>
    </message>
    <message>
      <source>follow the terrain</source>
      <translation>dem Gelände folgen</translation>
    </message>
    <message>
      <source>Photos beyond each end</source>
      <translation>Bilder über jedes Ende hinaus</translation>
    </message>
    <message>
      <source>Of each strip. Empty: those that still see the area.</source>
      <translation>Je Streifen. Leer: die, die das Gebiet noch sehen.</translation>
    </message>
    <message>
      <source>Sets the time for a turn, and the usual speed and rate of climb. Empty: an aircraft for a metric camera or above 600 m, else a multirotor.</source>
      <translation>Bestimmt die Zeit für eine Kurve sowie die übliche Geschwindigkeit und Steigrate. Leer: ein Flugzeug für eine Messkamera oder über 600 m, sonst ein Multikopter.</translation>
    </message>
    <message>
      <source>Empty: 10 for a multirotor, 16 for a fixed wing and 70 for an aircraft.</source>
      <translation>Leer: 10 für einen Multikopter, 16 für einen Starrflügler und 70 für ein Flugzeug.</translation>
    </message>
    <message>
      <source>Rate of climb (m/s)</source>
      <translation>Steigrate (m/s)</translation>
    </message>
    <message>
      <source>The most, up or down, in following the terrain. Empty: 3, or 2.5 for a fixed wing.</source>
      <translation>Höchstens, auf oder ab, beim Folgen des Geländes. Leer: 3, oder 2,5 für einen Starrflügler.</translation>
    </message>
    <message>
      <source>Margin for oblique heads (m)</source>
      <translation>Zuschlag für Schrägkameras (m)</translation>
    </message>
    <message>
      <source>For a rig: how far the flight goes beyond the area. Empty: as far as its heads aim, so that they see the area's edge from all sides.</source>
      <translation>Für ein Mehrkopfsystem: wie weit der Flug über das Gebiet hinausgeht. Leer: so weit seine Köpfe zielen, damit sie den Rand von allen Seiten sehen.</translation>
    </message>
    <message>
      <source>Number of photos</source>
      <translation>Anzahl der Bilder</translation>
    </message>
    <message>
      <source>Length of the lines (m)</source>
      <translation>Länge der Linien (m)</translation>
    </message>
    <message>
      <source>Hours from the first photo to the last</source>
      <translation>Stunden vom ersten bis zum letzten Bild</translation>
    </message>
    <message>
      <source>the camera is no rig</source>
      <translation>die Kamera ist kein Mehrkopfsystem</translation>
    </message>
    <message>
      <source>No head of the rig looks straight down, but the strips are laid out as if the first did. “Check the coverage” shows what they achieve.</source>
      <translation>Kein Kopf des Systems blickt senkrecht nach unten, die Streifen werden aber so gelegt, als täte es der erste. „Abdeckung prüfen“ zeigt, was sie erreichen.</translation>
    </message>
    <message>
      <source>HEIGHT is typed</source>
      <translation>HEIGHT ist eingegeben</translation>
    </message>
    <message>
      <source>GSD sets the flying height</source>
      <translation>die Bodenauflösung bestimmt die Flughöhe</translation>
    </message>
    <message>
      <source>Time between photos</source>
      <translation>Bildfolgezeit</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <source>{count}, at most {spacing} apart, {length} in all, {photos:,} photos</source>
      <translation>{count}, im Abstand von höchstens {spacing}, insgesamt {length}, {photos:,} Bilder</translation>
    </message>
    <message>
      <source>the strips are level</source>
      <translation>die Streifen sind waagerecht</translation>
    </message>
    <message>
      <source>Split strips</source>
      <translation>Geteilte Streifen</translation>
    </message>
    <message>
      <source> from {count:,} exposures</source>
      <translation> aus {count:,} Auslösungen</translation>
    </message>
    <message>
      <source>{time} at {speed:g} m/s, with {turn:g} s for a turn</source>
      <translation>{time} bei {speed:g} m/s, mit {turn:g} s je Kurve</translation>
    </message>
    <message>
      <source>{names}, where no one strip keeps the GSD and clears the ground</source>
      <translation>{names}, wo ein einziger Streifen Bodenauflösung und Bodenabstand nicht hält</translation>
    </message>
    <message>
      <source>Beyond an end of these lines the ground comes within {clearance} of the camera, so they have fewer extra photos: {names}. Turn away or climb there.</source>
      <translation>Hinter einem Ende dieser Linien kommt das Gelände der Kamera näher als {clearance}, daher haben sie weniger Zusatzbilder: {names}. Drehen Sie dort ab, oder steigen Sie.</translation>
    </message>
    <message>
      <source>Walls and steep slopes hide about {share} of the area from the photos that should see it, as near {place}. “Check the coverage” shows where. Higher overlaps or a longer lens see more of it.</source>
      <translation>Wände und Steilhänge verdecken etwa {share} des Gebiets für die Bilder, die es zeigen sollen, etwa nahe {place}. „Abdeckung prüfen“ zeigt, wo. Mehr Überdeckung oder eine längere Brennweite zeigt mehr davon.</translation>
    </message>
    <message>
      <source>The camera cannot keep up: at {speed:g} m/s, photos {base} apart come every {seconds:.2g} s, and it needs {interval:g} s. Set SPEED to {most:.1f} or less.</source>
      <translation>Die Kamera kommt nicht nach: Bei {speed:g} m/s folgen Bilder im Abstand von {base} alle {seconds:.2g} s, sie braucht aber {interval:g} s. Setzen Sie SPEED auf {most:.1f} oder weniger.</translation>
    </message>
    <message>
      <source>Where points can go</source>
      <translation>Mögliche Orte für Punkte</translation>
    </message>
    <message>
      <source>Points or polygons that can be reached. Empty: anywhere in the area.</source>
      <translation>Erreichbare Punkte oder Polygone. Leer: überall im Gebiet.</translation>
    </message>
    <message>
      <source>Allow for the loss of any one point</source>
      <translation>Ausfall eines beliebigen Punkts einplanen</translation>
    </message>
    <message>
      <source>The target then still holds if one is trodden on or mismeasured.</source>
      <translation>Das Ziel hält dann auch, wenn einer zerstört oder falsch gemessen wird.</translation>
    </message>
    <message>
      <source>Ground control points (GCPs), in any CRS. Each strip uses those that lie within half its width of the flight line.</source>
      <translation>Passpunkte in beliebigem KBS. Jeder Streifen nutzt die, die höchstens seine halbe Breite von der Fluglinie entfernt liegen.</translation>
    </message>
    <message>
      <source>Control accuracy (m)</source>
      <translation>Passpunktgenauigkeit (m)</translation>
    </message>
    <message>
      <source>One standard deviation of each plan coordinate. 0 means error-free. Left as it is, a metric camera raises it to 0.4 GSD, for the error of marking the points.</source>
      <translation>Eine Standardabweichung je Lagekoordinate. 0 heißt fehlerfrei. Unverändert hebt eine Messkamera sie auf das 0,4-Fache der Bodenauflösung, für das Anmessen der Punkte.</translation>
    </message>
    <message>
      <source>every point has its own value in the field {field}</source>
      <translation>jeder Punkt hat einen eigenen Wert im Feld {field}</translation>
    </message>
    <message>
      <source>position</source>
      <translation>Lage</translation>
    </message>
    <message>
      <source>direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <source>there is no control</source>
      <translation>es gibt keine Passpunkte</translation>
    </message>
    <message>
      <source>the bundle takes only positions and heights from control</source>
      <translation>die Bündelausgleichung nimmt von Passpunkten nur Lage und Höhe</translation>
    </message>
    <message>
      <source>What a control point fixes</source>
      <translation>Was ein Passpunkt festlegt</translation>
    </message>
    <message>
      <source>For the chain models. A point fixes direction and scale too if a base was measured there, or the strip is tied on to a map. In the bundle a point fixes position and height, unless its field fixes says otherwise.</source>
      <translation>Für die Kettenmodelle. Ein Punkt legt auch Richtung und Maßstab fest, wenn dort eine Basis gemessen oder der Streifen an eine Karte angeschlossen ist. Im Bündelblock legt er Lage und Höhe fest, sofern sein Feld fixes nichts anderes sagt.</translation>
    </message>
    <message>
      <source>Control direction accuracy (″)</source>
      <translation>Richtungsgenauigkeit am Passpunkt (″)</translation>
    </message>
    <message>
      <source>Where a point fixes direction. The default is Finsterwalder's 1 in 1000.</source>
      <translation>Wo ein Punkt die Richtung festlegt. Voreingestellt ist Finsterwalders 1 : 1000.</translation>
    </message>
    <message>
      <source>Control scale accuracy (ppm)</source>
      <translation>Maßstabsgenauigkeit am Passpunkt (ppm)</translation>
    </message>
    <message>
      <source>Where a point fixes scale. The default is Finsterwalder's 1 in 1000.</source>
      <translation>Wo ein Punkt den Maßstab festlegt. Voreingestellt ist Finsterwalders 1 : 1000.</translation>
    </message>
    <message>
      <source>Field with each point's accuracy (m)</source>
      <translation>Feld mit der Genauigkeit jedes Punkts (m)</translation>
    </message>
    <message>
      <source>A point with an empty cell gets the control accuracy above. If no field is chosen, one named sigma is used.</source>
      <translation>Ein Punkt mit leerer Zelle erhält die obige Passpunktgenauigkeit. Ohne Auswahl wird ein Feld namens sigma genutzt.</translation>
    </message>
    <message>
      <source>Field with what each point fixes</source>
      <translation>Feld mit dem, was jeder Punkt festlegt</translation>
    </message>
    <message>
      <source>Each cell joins some of the words position, direction, scale and height with +. The word check marks a check point, which stays out of the adjustment. If no field is chosen, one named fixes is used.</source>
      <translation>Jede Zelle verbindet einige der Wörter position, direction, scale und height mit +. Das Wort check kennzeichnet einen Kontrollpunkt, der nicht in die Ausgleichung eingeht. Ohne Auswahl wird ein Feld namens fixes genutzt.</translation>
    </message>
    <message>
      <source>These control points have an accuracy of 0, and count as error-free: {names}. If it is not known, empty the cell.</source>
      <translation>Diese Passpunkte haben die Genauigkeit 0 und gelten als fehlerfrei: {names}. Ist sie unbekannt, leeren Sie die Zelle.</translation>
    </message>
    <message>
      <source>no control point fixes that</source>
      <translation>kein Passpunkt legt das fest</translation>
    </message>
    <message>
      <source>Control entered twice at the same place is counted once: {names}.</source>
      <translation>Doppelt am selben Ort eingetragene Passpunkte zählen einmal: {names}.</translation>
    </message>
    <message>
      <source>fixing nothing here</source>
      <translation>legt hier nichts fest</translation>
    </message>
    <message>
      <source>{name} is not used for the points that have their own value in the field {field}: {points}.</source>
      <translation>{name} gilt nicht für die Punkte mit eigenem Wert im Feld {field}: {points}.</translation>
    </message>
    <message>
      <source>{low} to {high}, the DEM's height unit taken as {unit:.7g} m (from {source})</source>
      <translation>{low} bis {high}, Höheneinheit des DGM {unit:.7g} m (Quelle: {source})</translation>
    </message>
    <message>
      <source>followed</source>
      <translation>ihm wird gefolgt</translation>
    </message>
    <message>
      <source>flown level</source>
      <translation>waagerecht überflogen</translation>
    </message>
    <message>
      <source>flown at the heights stated</source>
      <translation>in den angegebenen Höhen überflogen</translation>
    </message>
    <message>
      <source>flat</source>
      <translation>eben</translation>
    </message>
    <message>
      <source>there is no DEM</source>
      <translation>es gibt kein DGM</translation>
    </message>
    <message>
      <source>{lines}: the DEM has no heights for {share:.1%} of the ground under the flight.</source>
      <translation>{lines}: Dem DGM fehlen Höhen für {share:.1%} des überflogenen Geländes.</translation>
    </message>
    <message>
      <source>The DEM has no heights in the area. Check its extent and CRS.</source>
      <translation>Das DGM hat im Gebiet keine Höhen. Prüfen Sie Ausdehnung und KBS.</translation>
    </message>
    <message>
      <source>{label} is a colour image (RGB), not a terrain model. Choose a raster with one band of heights.</source>
      <translation>{label} ist ein Farbbild (RGB), kein Geländemodell. Wählen Sie ein Raster mit einem Kanal Höhen.</translation>
    </message>
    <message>
      <source>{label} holds only the numbers 0 to 255, as a hillshade does. Check that they are heights.</source>
      <translation>{label} enthält wie eine Schummerung nur die Zahlen 0 bis 255. Prüfen Sie, ob es Höhen sind.</translation>
    </message>
    <message>
      <source>Check its extent and CRS, or leave DEM empty.</source>
      <translation>Prüfen Sie Ausdehnung und KBS, oder lassen Sie das DGM weg.</translation>
    </message>
    <message>
      <source>The gaps are bridged, and get no prediction.</source>
      <translation>Die Lücken werden überbrückt und erhalten keine Vorhersage.</translation>
    </message>
    <message>
      <source>The area spans {size}, which is too much for lines {spacing} apart over terrain. Split it, or increase GSD.</source>
      <translation>Das Gebiet erstreckt sich über {size}, zu viel für Linien im Abstand von {spacing} über Gelände. Teilen Sie es, oder vergröbern Sie die Bodenauflösung.</translation>
    </message>
    <message>
      <source>The DEM's unit “{text}” is not known, so it is taken as {size:.7g} m.</source>
      <translation>Die Einheit „{text}“ des DGM ist unbekannt und gilt als {size:.7g} m.</translation>
    </message>
    <message>
      <source>Empty: that of the camera chosen.</source>
      <translation>Leer: wie bei der gewählten Kamera.</translation>
    </message>
    <message>
      <source>{focal} mm, {tilt:.0f}° from the nadir towards {look:.0f}°</source>
      <translation>{focal} mm, {tilt:.0f}° vom Nadir nach {look:.0f}°</translation>
    </message>
    <message>
      <source>Measuring</source>
      <translation>Bildmessung</translation>
    </message>
    <message>
      <source>Flying height (m)</source>
      <translation>Flughöhe (m)</translation>
    </message>
    <message>
      <source>Forward overlap (%)</source>
      <translation>Längsüberdeckung (%)</translation>
    </message>
    <message>
      <source>the profile has heads</source>
      <translation>das Profil hat Kameraköpfe</translation>
    </message>
    <message>
      <source>The profile's heads are not used, since the camera is typed, or the layer states it.</source>
      <translation>Die Kameraköpfe des Profils werden nicht genutzt, da die Kamera eingegeben ist oder der Layer sie nennt.</translation>
    </message>
    <message>
      <source>another camera is typed, stated by the layer or given by heads</source>
      <translation>eine andere Kamera ist eingegeben, im Layer genannt oder durch Köpfe gegeben</translation>
    </message>
    <message>
      <source>The lines give the focal length in pixels. Give both FOCAL_LENGTH and PIXEL_SIZE.</source>
      <translation>Die Linien nennen die Brennweite in Pixeln. Geben Sie FOCAL_LENGTH und PIXEL_SIZE an.</translation>
    </message>
    <message>
      <source>focal length {focal:,.0f} pixels</source>
      <translation>Brennweite {focal:,.0f} Pixel</translation>
    </message>
    <message>
      <source>Heads</source>
      <translation>Köpfe</translation>
    </message>
    <message>
      <source>Empty: as the lines say, else {default}.</source>
      <translation>Leer: wie die Linien angeben, sonst {default}.</translation>
    </message>
    <message>
      <source>A preset. For another camera, give its focal length, pixel size and image size among the advanced parameters.</source>
      <translation>Eine Vorlage. Für eine andere Kamera geben Sie Brennweite, Pixelgröße und Bildgröße bei den fortgeschrittenen Parametern an.</translation>
    </message>
    <message>
      <source>Above the ground. With the camera it sets the ground sample distance (GSD).</source>
      <translation>Über Grund. Mit der Kamera bestimmt sie die Bodenauflösung (GSD).</translation>
    </message>
    <message>
      <source>The share of a photo that the next one along the strip also covers (end lap).</source>
      <translation>Der Anteil eines Bildes, den auch das nächste im Streifen zeigt.</translation>
    </message>
    <message>
      <source>{name}: {lens}, {along:.0f} by {across:.0f} pixels</source>
      <translation>{name}: {lens}, {along:.0f} mal {across:.0f} Pixel</translation>
    </message>
    <message>
      <source>image error {sigma:g} px, {ties:g} tie points a photo</source>
      <translation>Bildmessfehler {sigma:g} px, {ties:g} Verknüpfungspunkte je Bild</translation>
    </message>
    <message>
      <source>Focal length (mm)</source>
      <translation>Brennweite (mm)</translation>
    </message>
    <message>
      <source>Sensor pixel size (µm)</source>
      <translation>Pixelgröße des Sensors (µm)</translation>
    </message>
    <message>
      <source>Pixels along the line</source>
      <translation>Pixel längs der Linie</translation>
    </message>
    <message>
      <source>Pixels across the line</source>
      <translation>Pixel quer zur Linie</translation>
    </message>
    <message>
      <source>Image measurement error (pixels)</source>
      <translation>Bildmessfehler (Pixel)</translation>
    </message>
    <message>
      <source>Empty: 0.3 for a metric camera. For any other 2, which allows for the systematic error that drone field trials show.</source>
      <translation>Leer: 0,3 für eine Messkamera. Für jede andere 2, was die systematischen Fehler aus Drohnenversuchen einschließt.</translation>
    </message>
    <message>
      <source>Tie points in one photo</source>
      <translation>Verknüpfungspunkte je Bild</translation>
    </message>
    <message>
      <source>The number of tie points whose errors are independent. That is far fewer than matching software finds.</source>
      <translation>Die Zahl der Verknüpfungspunkte mit unabhängigen Fehlern. Das sind weit weniger, als die Bildzuordnung findet.</translation>
    </message>
    <message>
      <source>The camera is a rig, whose figures cannot be changed one by one. Clear {names}, or list all its heads in a profile.</source>
      <translation>Die Kamera ist ein Mehrkopfsystem, dessen Werte sich nicht einzeln ändern lassen. Leeren Sie {names}, oder führen Sie alle Köpfe in einem Profil auf.</translation>
    </message>
    <message>
      <source>Metric and non-metric cameras share this block, so all get the defaults of the non-metric class. Predict them apart, or give IMAGE_SIGMA and CALIBRATION.</source>
      <translation>In diesem Block sind Messkameras und andere gemischt, daher erhalten alle die Voreinstellungen der anderen. Rechnen Sie sie getrennt, oder geben Sie IMAGE_SIGMA und CALIBRATION an.</translation>
    </message>
    <message>
      <source>metric</source>
      <translation>Messkamera</translation>
    </message>
    <message>
      <source>non-metric</source>
      <translation>keine Messkamera</translation>
    </message>
    <message>
      <source>Camera class</source>
      <translation>Kameraklasse</translation>
    </message>
    <message>
      <source>Marking</source>
      <translation>Anmessen</translation>
    </message>
    <message>
      <source>The defaults of a metric camera come from aircraft, and this one flies at {height}. No trial supports them on a drone: check IMAGE_SIGMA and PLATFORM.</source>
      <translation>Die Voreinstellungen einer Messkamera stammen von Flugzeugen, und diese fliegt in {height}. Kein Versuch stützt sie an einer Drohne: Prüfen Sie IMAGE_SIGMA und PLATFORM.</translation>
    </message>
    <message>
      <source>taken to be part of the control's accuracy; at this GSD agencies allow {sigma} for the two together</source>
      <translation>gilt als Teil der Passpunktgenauigkeit; bei dieser Bodenauflösung setzen Behörden für beides zusammen {sigma} an</translation>
    </message>
    <message>
      <source>The bundle (bundleaccuracy) takes each line as it is flown.</source>
      <translation>Die Bündelausgleichung (bundleaccuracy) nimmt jede Linie, wie sie geflogen wird.</translation>
    </message>
    <message>
      <source>The chain models take all lines as flown alike, but these differ: they are {widths} wide, with GSDs of {pixels} and photos {bases} apart.</source>
      <translation>Die Kettenmodelle nehmen alle Linien als gleich geflogen, diese sind aber verschieden: {widths} breit, mit Bodenauflösungen von {pixels} und Bildabständen von {bases}.</translation>
    </message>
    <message>
      <source>All are taken as {width} wide, with photos {base} apart.</source>
      <translation>Alle gelten als {width} breit, mit einem Bildabstand von {base}.</translation>
    </message>
    <message>
      <source>{lines}: the photos are oblique, by up to {tilt:.0f}°, and the chain models know only vertical ones.</source>
      <translation>{lines}: Die Bilder sind um bis zu {tilt:.0f}° geneigt, und die Kettenmodelle kennen nur Senkrechtaufnahmen.</translation>
    </message>
    <message>
      <source>The lines' photos overlap by {overlap:.0f}%, which is taken as {limit:.0f}%.</source>
      <translation>Die Bilder der Linien überdecken sich zu {overlap:.0f}%; das gilt als {limit:.0f}%.</translation>
    </message>
    <message>
      <source>The chain models take only the first head of a rig.</source>
      <translation>Die Kettenmodelle nehmen nur den ersten Kopf eines Mehrkopfsystems.</translation>
    </message>
    <message>
      <source>They are taken as vertical.</source>
      <translation>Sie gelten als senkrecht.</translation>
    </message>
    <message>
      <source>The lines' photos overlap by {overlap:.0f}%, and a chain needs {least}%. Check the camera and the height, or give FORWARD_OVERLAP. {cure}</source>
      <translation>Die Bilder der Linien überdecken sich zu {overlap:.0f}%, eine Kette braucht {least}%. Prüfen Sie Kamera und Höhe, oder geben Sie FORWARD_OVERLAP an. {cure}</translation>
    </message>
    <message>
      <source>Or give HEIGHT and CAMERA for all.</source>
      <translation>Oder geben Sie HEIGHT und CAMERA für alle an.</translation>
    </message>
    <message>
      <source>camera</source>
      <translation>Kamera</translation>
    </message>
    <message>
      <source>a camera needs all of focal_px, px_along and px_across. Fill them in, or none.</source>
      <translation>eine Kamera braucht focal_px, px_along und px_across. Füllen Sie alle aus, oder keines.</translation>
    </message>
    <message>
      <source>{parameter} is given as {given} and holds for all {what}, though these say {said}: {names}. Leave it empty to use what they say.</source>
      <translation>{parameter} ist mit {given} angegeben und gilt für alle {what}, obwohl diese {said} nennen: {names}. Lassen Sie es leer, um deren Angabe zu nutzen.</translation>
    </message>
    <message>
      <source>another camera</source>
      <translation>eine andere Kamera</translation>
    </message>
    <message>
      <source>{value:g} is out of range. Give {low:g} to {high:g}, or nothing.</source>
      <translation>{value:g} liegt außerhalb des Bereichs. Geben Sie {low:g} bis {high:g} an, oder nichts.</translation>
    </message>
    <message>
      <source>The profile's {name} is not used where the {features} state their own. Type it to override them.</source>
      <translation>{name} aus dem Profil gilt nicht, wo die {features} eine eigene Angabe haben. Geben Sie den Wert ein, um sie zu übersteuern.</translation>
    </message>
    <message>
      <source>Unlike the others, these {features} state no {what}, so they get {default}: {names}. Fill in their fields.</source>
      <translation>Anders als die übrigen nennen diese {features} keine {what} und erhalten daher {default}: {names}. Füllen Sie ihre Felder aus.</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Linie</translation>
    </message>
    <message>
      <source>Photo</source>
      <translation>Bild</translation>
    </message>
    <message>
      <source>Height of the ground (m)</source>
      <translation>Geländehöhe (m)</translation>
    </message>
    <message>
      <source>Needed if there is no DEM and the heights of the lines or photos count from sea level or the ellipsoid. Give it in the same vertical datum.</source>
      <translation>Nötig ohne DGM, wenn die Höhen der Linien oder Bilder ab Meeresspiegel oder Ellipsoid zählen. Geben Sie sie im selben Höhenbezug an.</translation>
    </message>
    <message>
      <source>Flight</source>
      <translation>Flug</translation>
    </message>
    <message>
      <source>{height} high</source>
      <translation>{height} hoch</translation>
    </message>
    <message>
      <source>{height}, photos {base} apart, {overlap} forward overlap, GSD {pixel}</source>
      <translation>{height}, Bildabstand {base}, {overlap} Längsüberdeckung, Bodenauflösung {pixel}</translation>
    </message>
    <message>
      <source>there is a DEM</source>
      <translation>es gibt ein DGM</translation>
    </message>
    <message>
      <source>no line has heights above a datum</source>
      <translation>keine Linie hat absolute Höhen</translation>
    </message>
    <message>
      <source>The lines' heights are above the ellipsoid, and the DEM's are taken to be so too. Most DEMs are above sea level, which differs by up to 100 m: convert it first, or give HEIGHT.</source>
      <translation>Die Höhen der Linien sind ellipsoidisch, und das wird auch vom DGM angenommen. Die meisten DGM zählen ab Meeresspiegel, der um bis zu 100 m abweicht: Rechnen Sie es erst um, oder geben Sie HEIGHT an.</translation>
    </message>
    <message>
      <source>lines with heights above a datum keep those</source>
      <translation>Linien mit absoluten Höhen behalten diese</translation>
    </message>
    <message>
      <source>{lines}: the heights are {heights} {reference}, which does not say how high that is above the ground. Give {ground}, or HEIGHT.</source>
      <translation>{lines}: Die Höhen sind {heights} {reference}, was die Höhe über Grund offenlässt. Geben Sie {ground} an, oder HEIGHT.</translation>
    </message>
    <message>
      <source>For now {height} is assumed.</source>
      <translation>Vorerst wird {height} angenommen.</translation>
    </message>
    <message>
      <source>it needs a DEM, and level lines above the take-off</source>
      <translation>es braucht ein DGM und waagerechte Linien über dem Startplatz</translation>
    </message>
    <message>
      <source>, which is {height} above the ground</source>
      <translation>, also {height} über Grund</translation>
    </message>
    <message>
      <source>, tilted {tilt:.3g}° {where}</source>
      <translation>, um {tilt:.3g}° {where} geneigt</translation>
    </message>
    <message>
      <source>DEM or GROUND_HEIGHT</source>
      <translation>ein DGM oder GROUND_HEIGHT</translation>
    </message>
    <message>
      <source>The lines' heights count from the take-off place, whose height is not known. The mean ground below them is taken. Give TAKE_OFF_HEIGHT.</source>
      <translation>Die Höhen der Linien zählen ab dem Startplatz, dessen Höhe unbekannt ist. Es gilt das mittlere Gelände unter ihnen. Geben Sie TAKE_OFF_HEIGHT an.</translation>
    </message>
    <message>
      <source>Take-off</source>
      <translation>Start</translation>
    </message>
    <message>
      <source>photos {spacing} apart</source>
      <translation>einen Bildabstand von {spacing}</translation>
    </message>
    <message>
      <source>A GSD of {gsd} needs a flying height of {height} with this camera. Give GSD in metres, such as 0.05 for 5 cm.</source>
      <translation>Eine Bodenauflösung von {gsd} braucht mit dieser Kamera eine Flughöhe von {height}. Geben Sie sie in Metern an, etwa 0,05 für 5 cm.</translation>
    </message>
    <message>
      <source>forward</source>
      <translation>nach vorn</translation>
    </message>
    <message>
      <source>Line {name}: the DEM has no heights below it. Check its extent and CRS.</source>
      <translation>Linie {name}: Das DGM hat darunter keine Höhen. Prüfen Sie Ausdehnung und KBS.</translation>
    </message>
    <message>
      <source>Line {name}: at {height} {reference} it is {clearance} above the ground. Check that DEM or GROUND_HEIGHT has the datum of its heights, or give HEIGHT.</source>
      <translation>Linie {name}: Bei {height} {reference} liegt sie {clearance} über Grund. Prüfen Sie, ob das DGM oder GROUND_HEIGHT ihren Höhenbezug hat, oder geben Sie HEIGHT an.</translation>
    </message>
    <message>
      <source>on average {flight}</source>
      <translation>im Mittel {flight}</translation>
    </message>
    <message>
      <source>{lines}: photos {base} apart overlap by only {overlap:.0%}, too little to tie a strip together. Check the camera and the height, or give FORWARD_OVERLAP.</source>
      <translation>{lines}: Bilder im Abstand von {base} überdecken sich nur zu {overlap:.0%}, zu wenig für einen Streifen. Prüfen Sie Kamera und Höhe, oder geben Sie FORWARD_OVERLAP an.</translation>
    </message>
    <message>
      <source>at a height of {height}</source>
      <translation>in einer Höhe von {height}</translation>
    </message>
    <message>
      <source>towards {azimuths}</source>
      <translation>nach {azimuths}</translation>
    </message>
    <message>
      <source>Camera position accuracy, RTK/PPK (m)</source>
      <translation>Genauigkeit der Kameraposition, RTK/PPK (m)</translation>
    </message>
    <message>
      <source>Per plan coordinate; about 0.02 for RTK. Beyond 0.1 it is no fixed solution, and the flight's positions also share such an error. Empty: no GNSS.</source>
      <translation>Je Lagekoordinate; etwa 0,02 für RTK. Über 0,1 ist es keine Fix-Lösung, und die Positionen des Flugs teilen zudem einen solchen Fehler. Leer: kein GNSS.</translation>
    </message>
    <message>
      <source>GNSS_SIGMA is empty</source>
      <translation>GNSS_SIGMA ist leer</translation>
    </message>
    <message>
      <source>A camera position accuracy of 0 means error-free GNSS, which no flight has. For a flight without RTK or PPK, leave GNSS_SIGMA empty.</source>
      <translation>Eine Genauigkeit der Kameraposition von 0 heißt fehlerfreies GNSS, das kein Flug hat. Lassen Sie GNSS_SIGMA für einen Flug ohne RTK oder PPK leer.</translation>
    </message>
    <message>
      <source>camera positions σ {sigma}, common offset σ {offset}</source>
      <translation>Kamerapositionen σ {sigma}, gemeinsamer Versatz σ {offset}</translation>
    </message>
    <message>
      <source>Offset common to all camera positions (m)</source>
      <translation>Gemeinsamer Versatz aller Kamerapositionen (m)</translation>
    </message>
    <message>
      <source>The error of the base station, per axis. Only control can take it out. Empty: 0.05 for a metric camera, else 0.</source>
      <translation>Der Fehler der Basisstation, je Achse. Nur Passpunkte beseitigen ihn. Leer: 0,05 für eine Messkamera, sonst 0.</translation>
    </message>
    <message>
      <source>positions of {sigma} are no fixed solutions, so they also share an error of {common} that does not average out</source>
      <translation>Positionen von {sigma} sind keine Fix-Lösungen und teilen zudem einen Fehler von {common}, der sich nicht herausmittelt</translation>
    </message>
    <message>
      <source>, height </source>
      <translation>, Höhe </translation>
    </message>
    <message>
      <source>above the ground</source>
      <translation>über Grund</translation>
    </message>
    <message>
      <source>The Z of the lines is not used where their field height says otherwise.</source>
      <translation>Das Z der Linien wird nicht genutzt, wo ihr Feld height anderes sagt.</translation>
    </message>
    <message>
      <source>above the take-off place</source>
      <translation>über dem Startplatz</translation>
    </message>
    <message>
      <source>above the terrain</source>
      <translation>über dem Gelände</translation>
    </message>
    <message>
      <source>above sea level</source>
      <translation>über dem Meeresspiegel</translation>
    </message>
    <message>
      <source>above the ellipsoid</source>
      <translation>über dem Ellipsoid</translation>
    </message>
    <message>
      <source>as the lines' Z</source>
      <translation>als Z der Linien</translation>
    </message>
    <message>
      <source>“{text}” is not known. Write one of: {words}.</source>
      <translation>„{text}“ ist unbekannt. Schreiben Sie eines von: {words}.</translation>
    </message>
    <message>
      <source>These lines no longer have a vertex for each of their photos, so the photos are spread evenly, by the field spacing: {names}.</source>
      <translation>Diese Linien haben nicht mehr für jedes Bild einen Stützpunkt, daher werden die Bilder nach dem Feld spacing gleichmäßig verteilt: {names}.</translation>
    </message>
    <message>
      <source>Line {name} is {height} above the ground. Correct its field height, or give HEIGHT.</source>
      <translation>Linie {name} liegt {height} über Grund. Berichtigen Sie ihr Feld height, oder geben Sie HEIGHT an.</translation>
    </message>
    <message>
      <source>multirotor</source>
      <translation>Multikopter</translation>
    </message>
    <message>
      <source>fixed wing</source>
      <translation>Starrflügler</translation>
    </message>
    <message>
      <source>aircraft with a stabilised mount</source>
      <translation>Flugzeug mit stabilisierter Aufhängung</translation>
    </message>
    <message>
      <source>Platform</source>
      <translation>Plattform</translation>
    </message>
    <message>
      <source>Sets how much the camera's attitude varies (its wobble), which helps to calibrate it. Empty: an aircraft for a metric camera, else a multirotor.</source>
      <translation>Bestimmt, wie stark die Neigung der Kamera schwankt, was ihrer Kalibrierung hilft. Leer: ein Flugzeug für eine Messkamera, sonst ein Multikopter.</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>wie angegeben</translation>
    </message>
    <message>
      <source>Wobble</source>
      <translation>Neigungsschwankung</translation>
    </message>
    <message>
      <source>Attitude variation (wobble) in pitch and roll (°)</source>
      <translation>Schwankung von Nick- und Rollwinkel (°)</translation>
    </message>
    <message>
      <source>How much the camera's attitude varies from photo to photo. Empty: 0.5° for a multirotor, 5° for a fixed wing, and 0.04° for a stabilised mount.</source>
      <translation>Wie stark die Neigung der Kamera von Bild zu Bild schwankt. Leer: 0,5° für einen Multikopter, 5° für einen Starrflügler und 0,04° für eine stabilisierte Aufhängung.</translation>
    </message>
    <message>
      <source>Photos have ordinary geotags</source>
      <translation>Bilder haben gewöhnliche Geotags</translation>
    </message>
    <message>
      <source>Used where there is no RTK or PPK. They steady a block, but never fix it. A metric camera in an aircraft is taken to have none.</source>
      <translation>Genutzt, wo es kein RTK oder PPK gibt. Sie stützen einen Block, legen ihn aber nie fest. Eine Messkamera im Flugzeug gilt als ohne.</translation>
    </message>
    <message>
      <source>INS accuracy in roll and pitch (″)</source>
      <translation>INS-Genauigkeit in Roll- und Nickwinkel (″)</translation>
    </message>
    <message>
      <source>How well the inertial navigation system (INS, IMU) measures each photo's attitude: about 20″ for a large-format system. Empty: no INS.</source>
      <translation>Wie genau das Inertialsystem (INS, IMU) die Neigung jedes Bildes misst: etwa 20″ bei einem Großformatsystem. Leer: kein INS.</translation>
    </message>
    <message>
      <source>INS accuracy in heading (″)</source>
      <translation>INS-Genauigkeit im Kurswinkel (″)</translation>
    </message>
    <message>
      <source>Empty: twice that in roll and pitch.</source>
      <translation>Leer: das Doppelte von Roll- und Nickwinkel.</translation>
    </message>
    <message>
      <source>Boresight accuracy (″)</source>
      <translation>Genauigkeit der Einbauwinkel (″)</translation>
    </message>
    <message>
      <source>How well the three angles between the camera and the INS are known before this block is flown. 0 means exactly. Empty: the INS's accuracy in roll and pitch.</source>
      <translation>Wie genau die drei Winkel zwischen Kamera und INS (Boresight) vor diesem Block bekannt sind. 0 heißt exakt. Leer: die INS-Genauigkeit in Roll- und Nickwinkel.</translation>
    </message>
    <message>
      <source>GNSS shift of each strip (m)</source>
      <translation>GNSS-Versatz je Streifen (m)</translation>
    </message>
    <message>
      <source>The standard deviation of a shift that all camera positions of a strip share, per axis. Give 10 to let the adjustment estimate it freely. Empty: no shift.</source>
      <translation>Die Standardabweichung eines Versatzes, den alle Kamerapositionen eines Streifens teilen, je Achse. Mit 10 schätzt die Ausgleichung ihn frei. Leer: kein Versatz.</translation>
    </message>
    <message>
      <source>GNSS drift along each strip (m per km)</source>
      <translation>GNSS-Drift je Streifen (m je km)</translation>
    </message>
    <message>
      <source>The standard deviation of a drift of the camera positions along a strip, per axis. Give 10 to let the adjustment estimate it freely. Empty: no drift.</source>
      <translation>Die Standardabweichung einer Drift der Kamerapositionen längs eines Streifens, je Achse. Mit 10 schätzt die Ausgleichung sie frei. Leer: keine Drift.</translation>
    </message>
    <message>
      <source>WOBBLE is given</source>
      <translation>WOBBLE ist angegeben</translation>
    </message>
    <message>
      <source>every photo has its own accuracy</source>
      <translation>jedes Bild hat eine eigene Genauigkeit</translation>
    </message>
    <message>
      <source>all positions have an accuracy</source>
      <translation>alle Positionen haben eine Genauigkeit</translation>
    </message>
    <message>
      <source>there is no RTK or PPK</source>
      <translation>es gibt kein RTK oder PPK</translation>
    </message>
    <message>
      <source>Each strip</source>
      <translation>Je Streifen</translation>
    </message>
    <message>
      <source>{count:,} photos with their own σ {plan}, height {height}</source>
      <translation>{count:,} Bilder mit eigenem σ {plan}, Höhe {height}</translation>
    </message>
    <message>
      <source>IMU_SIGMA is empty</source>
      <translation>IMU_SIGMA ist leer</translation>
    </message>
    <message>
      <source>{angle:g}° in pitch and roll ({name})</source>
      <translation>{angle:g}° in Nick- und Rollwinkel ({name})</translation>
    </message>
    <message>
      <source>Geotags</source>
      <translation>Geotags</translation>
    </message>
    <message>
      <source>roll and pitch σ {:g}″, heading σ {:g}″, boresight σ {:g}″</source>
      <translation>Roll- und Nickwinkel σ {:g}″, Kurs σ {:g}″, Einbauwinkel σ {:g}″</translation>
    </message>
    <message>
      <source>not used, as GEOTAGS is off: {count:,} photos with geotags of σ {plan}</source>
      <translation>nicht genutzt, da GEOTAGS aus ist: {count:,} Bilder mit Geotags von σ {plan}</translation>
    </message>
    <message>
      <source>GNSS shift σ {shift}, drift σ {drift} per km</source>
      <translation>GNSS-Versatz σ {shift}, Drift σ {drift} je km</translation>
    </message>
    <message>
      <source>At {height}, the platform is hardly a multirotor, whose wobble is assumed. A steadier one calibrates its camera less well: set PLATFORM.</source>
      <translation>In {height} fliegt kaum ein Multikopter, dessen Schwankung angenommen wird. Eine ruhigere Plattform kalibriert ihre Kamera schlechter: Setzen Sie PLATFORM.</translation>
    </message>
    <message>
      <source>σ {plan}, height {height}, common offset σ {offset}</source>
      <translation>σ {plan}, Höhe {height}, gemeinsamer Versatz σ {offset}</translation>
    </message>
    <message>
      <source>GNSS_SIGMA is not used for the {count:,} photos that have their own.</source>
      <translation>GNSS_SIGMA gilt nicht für die {count:,} Bilder mit eigener Genauigkeit.</translation>
    </message>
    <message>
      <source>The height above the take-off place is used. Clear that field to use z.</source>
      <translation>Die Höhe über dem Startplatz wird genutzt. Leeren Sie dieses Feld, um z zu nutzen.</translation>
    </message>
    <message>
      <source>no height above a datum is used</source>
      <translation>keine absolute Höhe wird genutzt</translation>
    </message>
    <message>
      <source>{label} has no heights. Give it a field z, or give HEIGHT.</source>
      <translation>{label} hat keine Höhen. Geben Sie dem Layer ein Feld z, oder geben Sie HEIGHT an.</translation>
    </message>
    <message>
      <source>The DEM has no heights below the photos. Check its extent and CRS.</source>
      <translation>Das DGM hat unter den Bildern keine Höhen. Prüfen Sie Ausdehnung und KBS.</translation>
    </message>
    <message>
      <source>GROUND_HEIGHT is used. Leave it empty to use the height above the take-off.</source>
      <translation>GROUND_HEIGHT wird genutzt. Lassen Sie es leer, um die Höhe über dem Startplatz zu nutzen.</translation>
    </message>
    <message>
      <source>the photos have heights of their own</source>
      <translation>die Bilder haben eigene Höhen</translation>
    </message>
    <message>
      <source>HEIGHT holds for all photos, though they state their own. Leave it empty to use those.</source>
      <translation>HEIGHT gilt für alle Bilder, obwohl sie eigene Höhen nennen. Lassen Sie es leer, um diese zu nutzen.</translation>
    </message>
    <message>
      <source>it needs a DEM, and heights above the take-off</source>
      <translation>es braucht ein DGM und Höhen über dem Startplatz</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>Höhen</translation>
    </message>
    <message>
      <source>above the take-off place, taken to lie at the mean height of the ground</source>
      <translation>über dem Startplatz, der in mittlerer Geländehöhe angenommen wird</translation>
    </message>
    <message>
      <source>{label}: the heights are {heights} above a datum, which does not say how high that is above the ground. Give DEM or GROUND_HEIGHT in that datum, or HEIGHT.</source>
      <translation>{label}: Die absoluten Höhen sind {heights}, was die Höhe über Grund offenlässt. Geben Sie ein DGM oder GROUND_HEIGHT in diesem Höhenbezug an, oder HEIGHT.</translation>
    </message>
    <message>
      <source>The photos' two heights disagree: they put the take-off place {distance} {side} the ground, so z probably has another datum (ellipsoid against sea level). {cure}</source>
      <translation>Die beiden Höhen der Bilder widersprechen sich: Der Startplatz läge {distance} {side} dem Gelände, z hat also wohl einen anderen Höhenbezug (Ellipsoid statt Meeresspiegel). {cure}</translation>
    </message>
    <message>
      <source>above</source>
      <translation>über</translation>
    </message>
    <message>
      <source>below</source>
      <translation>unter</translation>
    </message>
    <message>
      <source>Or photos</source>
      <translation>Oder Bilder</translation>
    </message>
    <message>
      <source>Photo centres or exterior orientations in place of the flight lines: points with heights, as “Import flown photos” writes them. Only the bundle takes them.</source>
      <translation>Bildmitten oder äußere Orientierungen statt der Fluglinien: Punkte mit Höhen, wie „Geflogene Bilder importieren“ sie schreibt. Nur die Bündelausgleichung nimmt sie.</translation>
    </message>
    <message>
      <source>PHOTOS say where each photo is</source>
      <translation>PHOTOS nennt den Ort jedes Bildes</translation>
    </message>
    <message>
      <source>Give either flight lines (LINES) or photos (PHOTOS).</source>
      <translation>Geben Sie entweder Fluglinien (LINES) oder Bilder (PHOTOS) an.</translation>
    </message>
    <message>
      <source>Most photos look 75° or more from the nadir. The field pitch must be 0 for a vertical photo, not −90. Correct it, or give TILT.</source>
      <translation>Die meisten Bilder blicken 75° oder mehr vom Nadir weg. Das Feld pitch muss für ein Senkrechtbild 0 sein, nicht −90. Berichtigen Sie es, oder geben Sie TILT an.</translation>
    </message>
    <message>
      <source>they have no height, or are under a fifth of the usual one</source>
      <translation>sie haben keine Höhe oder weniger als ein Fünftel der üblichen</translation>
    </message>
    <message>
      <source>they look 75° or more from the nadir</source>
      <translation>sie blicken 75° oder mehr vom Nadir weg</translation>
    </message>
    <message>
      <source>TILT holds for all photos, though they state their own. Leave it empty to use those.</source>
      <translation>TILT gilt für alle Bilder, obwohl sie eigene Neigungen nennen. Lassen Sie es leer, um diese zu nutzen.</translation>
    </message>
    <message>
      <source>The photos state no camera, so the {name} is taken. Choose CAMERA.</source>
      <translation>Die Bilder nennen keine Kamera, daher gilt die {name}. Wählen Sie CAMERA.</translation>
    </message>
    <message>
      <source>{label}: the field pitch counts from the nadir, so these photos look backwards by {angle:.0f}°. If it is a gimbal's, for which −90° looks down, add 90 to it.</source>
      <translation>{label}: Das Feld pitch zählt ab dem Nadir, diese Bilder blicken also um {angle:.0f}° zurück. Stammt es von einem Gimbal, bei dem −90° nach unten blickt, addieren Sie 90.</translation>
    </message>
    <message>
      <source>The photos are {height} above the ground. Check that DEM or GROUND_HEIGHT has the datum of their heights, or give HEIGHT.</source>
      <translation>Die Bilder liegen {height} über Grund. Prüfen Sie, ob das DGM oder GROUND_HEIGHT ihren Höhenbezug hat, oder geben Sie HEIGHT an.</translation>
    </message>
    <message>
      <source>{label}: {names} are 0 on every photo, which is taken to mean not known.</source>
      <translation>{label}: {names} sind in jedem Bild 0 und gelten daher als unbekannt.</translation>
    </message>
    <message>
      <source>Not used, since {reason}: {names}.</source>
      <translation>Nicht genutzt ({reason}): {names}.</translation>
    </message>
    <message>
      <source>long side across the track</source>
      <translation>lange Seite quer zum Flugweg</translation>
    </message>
    <message>
      <source>long side along the track</source>
      <translation>lange Seite längs des Flugwegs</translation>
    </message>
    <message>
      <source>How the sensor lies</source>
      <translation>Lage des Sensors</translation>
    </message>
    <message>
      <source>For photos. Detected from their angles. Where kappa turns the image's x along the track, as in aerial triangulation, a metric camera's long side lies across it.</source>
      <translation>Für Bilder. Wird aus ihren Winkeln erkannt. Dreht Kappa die x-Achse des Bildes in Flugrichtung, wie in der Aerotriangulation, liegt die lange Seite einer Messkamera quer dazu.</translation>
    </message>
    <message>
      <source>Photos from one place</source>
      <translation>Bilder vom selben Ort</translation>
    </message>
    <message>
      <source>Photos that look different ways from one place may come from a rig, whose heads share each exposure. Detected if their cameras differ, or their listed positions agree.</source>
      <translation>Bilder, die vom selben Ort in verschiedene Richtungen blicken, können von einem Mehrkopfsystem stammen, dessen Köpfe zugleich auslösen. Erkannt, wenn ihre Kameras verschieden oder ihre Positionen gleich sind.</translation>
    </message>
    <message>
      <source>{heads} heads share {count:,} exposures; each has its own calibration and mounting</source>
      <translation>{heads} Köpfe teilen {count:,} Auslösungen; jeder hat eigene Kalibrierung und Einbauwinkel</translation>
    </message>
    <message>
      <source>Sensor</source>
      <translation>Sensor</translation>
    </message>
    <message>
      <source>long side across the track. By kappa the image's x runs along the track, as in aerial triangulation; for a camera that really is turned, set SENSOR</source>
      <translation>lange Seite quer zum Flugweg. Nach Kappa läuft die x-Achse des Bildes in Flugrichtung, wie in der Aerotriangulation; für eine wirklich gedrehte Kamera setzen Sie SENSOR</translation>
    </message>
    <message>
      <source>By kappa the image's x runs along the track, so the camera is taken as turned, with its long side that way. If it was not, set SENSOR.</source>
      <translation>Nach Kappa läuft die x-Achse des Bildes in Flugrichtung, daher gilt die Kamera als gedreht, mit der langen Seite dorthin. War sie es nicht, setzen Sie SENSOR.</translation>
    </message>
    <message>
      <source>are the heads of a rig</source>
      <translation>sind Köpfe eines Systems</translation>
    </message>
    <message>
      <source>are separate exposures</source>
      <translation>sind getrennte Aufnahmen</translation>
    </message>
    <message>
      <source>no two photos are taken from one place</source>
      <translation>keine zwei Bilder stammen vom selben Ort</translation>
    </message>
    <message>
      <source>Rig</source>
      <translation>Mehrkopfsystem</translation>
    </message>
    <message>
      <source>no photos keep their angle to another from the same place</source>
      <translation>keine Bilder halten ihren Winkel zu einem anderen vom selben Ort</translation>
    </message>
    <message>
      <source>none: one camera is taken to look different ways from the same places in turn. If these are the heads of a rig, set RIG</source>
      <translation>keines: Eine Kamera blickt demnach von denselben Orten nacheinander in verschiedene Richtungen. Sind es Köpfe eines Systems, setzen Sie RIG</translation>
    </message>
    <message>
      <source>Strips</source>
      <translation>Streifen</translation>
    </message>
    <message>
      <source>With “find the turns”, each line is cut into strips at its turns, and turns and transit legs are left out. With “as drawn”, each line is one strip. A line whose field kind says strip or cross is never cut.</source>
      <translation>Mit „Kurven finden“ wird jede Linie an ihren Kurven in Streifen geteilt; Kurven und Anflüge entfallen. Mit „wie gezeichnet“ ist jede Linie ein Streifen. Eine Linie, deren Feld kind strip oder cross sagt, wird nie geteilt.</translation>
    </message>
    <message>
      <source>find the turns</source>
      <translation>Kurven finden</translation>
    </message>
    <message>
      <source>as drawn</source>
      <translation>wie gezeichnet</translation>
    </message>
    <message>
      <source>{strips}, {length} in all</source>
      <translation>{strips}, insgesamt {length}</translation>
    </message>
    <message>
      <source>1 strip</source>
      <translation>1 Streifen</translation>
    </message>
    <message>
      <source>{count} strips</source>
      <translation>{count} Streifen</translation>
    </message>
    <message>
      <source>; {length} of turns and transit left out</source>
      <translation>; {length} Kurven und Anflüge ausgelassen</translation>
    </message>
    <message>
      <source>{label}: {lost} ({share:.0%}) are taken for turns and transit, and left out; the longest piece, {length}, lies near {place}. If photos are taken there, set STRIPS to “as drawn”.</source>
      <translation>{label}: {lost} ({share:.0%}) gelten als Kurven und Anflüge und entfallen; das längste Stück, {length}, liegt nahe {place}. Werden dort Bilder aufgenommen, stellen Sie STRIPS auf „wie gezeichnet“.</translation>
    </message>
    <message>
      <source>{line} (strip {number})</source>
      <translation>{line} (Streifen {number})</translation>
    </message>
    <message>
      <source>{label} has no line longer than a millimetre. Check its CRS.</source>
      <translation>{label} hat keine Linie, die länger als ein Millimeter ist. Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <source>Lines that are drawn twice count as flown twice, which makes the errors smaller: {names}. Remove the repeats unless they are flown.</source>
      <translation>Doppelt gezeichnete Linien gelten als zweimal geflogen, was die Fehler verkleinert: {names}. Entfernen Sie die Doppelungen, sofern sie nicht geflogen werden.</translation>
    </message>
    <message>
      <source>Empty: twice that in plan.</source>
      <translation>Leer: das Doppelte der Lage.</translation>
    </message>
    <message>
      <source>known exactly</source>
      <translation>exakt bekannt</translation>
    </message>
    <message>
      <source>pre-calibrated</source>
      <translation>vorab kalibriert</translation>
    </message>
    <message>
      <source>self-calibrated</source>
      <translation>selbstkalibriert</translation>
    </message>
    <message>
      <source>metric camera</source>
      <translation>Messkamera</translation>
    </message>
    <message>
      <source>A digital elevation model in any CRS. Empty: flat ground.</source>
      <translation>Ein digitales Geländemodell in beliebigem KBS. Leer: ebenes Gelände.</translation>
    </message>
    <message>
      <source>Target error in height (m)</source>
      <translation>Ziel für den Höhenfehler (m)</translation>
    </message>
    <message>
      <source>The largest vertical standard error (sigma_z) that you accept anywhere, unless STATISTIC names another figure.</source>
      <translation>Die größte Standardabweichung der Höhe (sigma_z), die Sie irgendwo zulassen, sofern STATISTIC kein anderes Maß nennt.</translation>
    </message>
    <message>
      <source>, with Ebner's twelve additional parameters</source>
      <translation>, mit Ebners zwölf zusätzlichen Parametern</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Kalibrierung</translation>
    </message>
    <message>
      <source>Photos</source>
      <translation>Bilder</translation>
    </message>
    <message>
      <source>lines turn the camera by their field look</source>
      <translation>Linien drehen die Kamera über ihr Feld look</translation>
    </message>
    <message>
      <source>Camera calibration</source>
      <translation>Kamerakalibrierung</translation>
    </message>
    <message>
      <source>Empty: by the camera's class. Drone software self-calibrates, which can let the block dome. A metric camera has a certificate, and twelve additional parameters.</source>
      <translation>Leer: nach der Kameraklasse. Drohnensoftware kalibriert selbst, wobei sich der Block aufwölben kann. Eine Messkamera hat ein Zertifikat und zwölf zusätzliche Parameter.</translation>
    </message>
    <message>
      <source>Follow the terrain</source>
      <translation>Dem Gelände folgen</translation>
    </message>
    <message>
      <source>Otherwise the flight is level, at the flying height above the mean ground.</source>
      <translation>Sonst ist der Flug waagerecht, in der Flughöhe über dem mittleren Gelände.</translation>
    </message>
    <message>
      <source>Camera tilt (° from nadir)</source>
      <translation>Kameraneigung (° vom Nadir)</translation>
    </message>
    <message>
      <source>The camera is tilted towards the azimuth in a line's field look. Without that field it is tilted forward, and neighbouring strips are flown in opposite directions. Empty: the lines' field tilt, else 0°.</source>
      <translation>Die Kamera wird zum Azimut im Feld look einer Linie geneigt. Ohne dieses Feld neigt sie sich nach vorn, und Nachbarstreifen werden gegenläufig geflogen. Leer: das Feld tilt der Linien, sonst 0°.</translation>
    </message>
    <message>
      <source>Height of the take-off place (m)</source>
      <translation>Höhe des Startplatzes (m)</translation>
    </message>
    <message>
      <source>For lines whose heights count from the take-off place, in the DEM's vertical datum. Empty: the DEM's height at the mission's home position.</source>
      <translation>Für Linien, deren Höhen ab dem Startplatz zählen, im Höhenbezug des DGM. Leer: die Höhe des DGM am Startpunkt der Mission.</translation>
    </message>
    <message>
      <source>the photos' attitudes hold their real wobble</source>
      <translation>die Neigungen der Bilder enthalten ihre wirkliche Schwankung</translation>
    </message>
    <message>
      <source>as in the photos' attitudes</source>
      <translation>wie in den Neigungen der Bilder</translation>
    </message>
    <message>
      <source>{count:,} in {strips:,} strips, {height} above the ground, GSD {pixel}</source>
      <translation>{count:,} in {strips:,} Streifen, {height} über Grund, Bodenauflösung {pixel}</translation>
    </message>
    <message>
      <source>{count:,}, {width} wide</source>
      <translation>{count:,}, {width} breit</translation>
    </message>
    <message>
      <source>Control accuracy in height (m)</source>
      <translation>Passpunktgenauigkeit in der Höhe (m)</translation>
    </message>
    <message>
      <source>Camera position accuracy in height (m)</source>
      <translation>Genauigkeit der Kameraposition in der Höhe (m)</translation>
    </message>
    <message>
      <source>This corridor of {length} is longer than {limit} flying heights, beyond which the heights are not confirmed: one such flight without RTK came out four times worse than predicted. Fly it with RTK or PPK, and set check points along it.</source>
      <translation>Dieser Korridor von {length} ist länger als {limit} Flughöhen; darüber sind die Höhen nicht bestätigt: Ein solcher Flug ohne RTK fiel viermal schlechter aus als vorhergesagt. Fliegen Sie mit RTK oder PPK, und legen Sie Kontrollpunkte entlang des Korridors.</translation>
    </message>
    <message>
      <source>A field named sigma_z overrides it point by point.</source>
      <translation>Ein Feld namens sigma_z übersteuert sie je Punkt.</translation>
    </message>
    <message>
      <source>the chain's constants are all given</source>
      <translation>alle Konstanten der Kette sind angegeben</translation>
    </message>
    <message>
      <source>there are no lines</source>
      <translation>es gibt keine Linien</translation>
    </message>
    <message>
      <source> (fitted for the camera where not given, with its calibration known)</source>
      <translation> (wo nicht angegeben, für die Kamera bei bekannter Kalibrierung angepasst)</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Kette</translation>
    </message>
    <message>
      <source>Base (m)</source>
      <translation>Basis (m)</translation>
    </message>
    <message>
      <source>From one photo to the next. Empty: from the camera.</source>
      <translation>Von einem Bild zum nächsten. Leer: aus der Kamera.</translation>
    </message>
    <message>
      <source>Strip width (m)</source>
      <translation>Streifenbreite (m)</translation>
    </message>
    <message>
      <source>Of the ground that one strip covers. Empty: from the camera.</source>
      <translation>Des Geländes, das ein Streifen abdeckt. Leer: aus der Kamera.</translation>
    </message>
    <message>
      <source>Angle error m (″)</source>
      <translation>Winkelfehler m (″)</translation>
    </message>
    <message>
      <source>Of the angle between one base and the next. Empty: fitted for the camera.</source>
      <translation>Des Winkels zwischen einer Basis und der nächsten. Leer: für die Kamera angepasst.</translation>
    </message>
    <message>
      <source>Scale variance ratio m̄²/m²</source>
      <translation>Varianzverhältnis des Maßstabs m̄²/m²</translation>
    </message>
    <message>
      <source>Empty: 5, as in a rhombus chain, if the angle error is given; else fitted.</source>
      <translation>Leer: 5 wie in einer Rautenkette, wenn der Winkelfehler angegeben ist; sonst angepasst.</translation>
    </message>
    <message>
      <source>Pointing error (m)</source>
      <translation>Einstellfehler (m)</translation>
    </message>
    <message>
      <source>Of one point in one strip, per axis on the ground. Empty: fitted for the camera.</source>
      <translation>Eines Punkts in einem Streifen, je Achse am Boden. Leer: für die Kamera angepasst.</translation>
    </message>
    <message>
      <source>base {base}, strip width {width}, angle error {angle}″, variance ratio {ratio}</source>
      <translation>Basis {base}, Streifenbreite {width}, Winkelfehler {angle}″, Varianzverhältnis {ratio}</translation>
    </message>
    <message>
      <source>BASE does not suit this camera and height, for which the angle error is fitted. Check CAMERA and HEIGHT, or give ANGLE_SIGMA too.</source>
      <translation>BASE passt nicht zu Kamera und Höhe, für die der Winkelfehler angepasst wird. Prüfen Sie CAMERA und HEIGHT, oder geben Sie auch ANGLE_SIGMA an.</translation>
    </message>
    <message>
      <source>the chain's errors are given</source>
      <translation>die Fehler der Kette sind angegeben</translation>
    </message>
    <message>
      <source>BASE is given</source>
      <translation>BASE ist angegeben</translation>
    </message>
    <message>
      <source>, pointing {sigma}</source>
      <translation>, Einstellfehler {sigma}</translation>
    </message>
    <message>
      <source>the lines' fields {names}</source>
      <translation>die Felder {names} der Linien</translation>
    </message>
    <message>
      <source>MODEL is the chain network, and only the bundle has heights</source>
      <translation>MODEL ist das Kettennetz, und nur die Bündelausgleichung hat Höhen</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>The chain network is quick and takes any size. Only the bundle has heights. Empty: the bundle for photos or a target in height, else the network.</source>
      <translation>Das Kettennetz ist schnell und nimmt jede Größe. Nur die Bündelausgleichung hat Höhen. Leer: diese für Bilder oder ein Höhenziel, sonst das Netz.</translation>
    </message>
    <message>
      <source>MODEL is not used: only the bundle takes PHOTOS.</source>
      <translation>MODEL wird nicht genutzt: Nur die Bündelausgleichung nimmt PHOTOS.</translation>
    </message>
    <message>
      <source>MODEL is the bundle</source>
      <translation>MODEL ist die Bündelausgleichung</translation>
    </message>
    <message>
      <source>chain network</source>
      <translation>Kettennetz</translation>
    </message>
    <message>
      <source>bundle</source>
      <translation>Bündelausgleichung</translation>
    </message>
    <message>
      <source>In any CRS: a line for each strip, or the whole flight as one line with its turns. Planned and imported lines bring their own height, spacing, tilt and camera.</source>
      <translation>In beliebigem KBS: eine Linie je Streifen, oder der ganze Flug als eine Linie mit Kurven. Geplante und importierte Linien bringen Höhe, Bildabstand, Neigung und Kamera mit.</translation>
    </message>
    <message>
      <source>The nearest control point is {distance} from the middle of the flight lines. One of the two layers probably has the wrong CRS, or swapped axes.</source>
      <translation>Der nächste Passpunkt ist {distance} von der Mitte der Fluglinien entfernt. Einer der beiden Layer hat wohl das falsche KBS oder vertauschte Achsen.</translation>
    </message>
    <message>
      <source>Not all lines in {label} state their height. Fill in the field height, or give HEIGHT.</source>
      <translation>Nicht alle Linien in {label} nennen ihre Höhe. Füllen Sie das Feld height aus, oder geben Sie HEIGHT an.</translation>
    </message>
    <message>
      <source>The heights in {label} count from different places. Export them apart.</source>
      <translation>Die Höhen in {label} haben verschiedene Bezüge. Exportieren Sie sie getrennt.</translation>
    </message>
    <message>
      <source>Strip {name} has photos at one place only, so it has no course. Leave it out.</source>
      <translation>Streifen {name} hat Bilder nur an einem Ort und daher keinen Kurs. Lassen Sie ihn weg.</translation>
    </message>
    <message>
      <source>DATUM is “{named}”, and the DEM states “{stated}”. No height is converted.</source>
      <translation>DATUM ist „{named}“, und das DGM nennt „{stated}“. Keine Höhe wird umgerechnet.</translation>
    </message>
    <message>
      <source>no altitude is converted by it</source>
      <translation>keine Flughöhe wird damit umgerechnet</translation>
    </message>
    <message>
      <source>The DEM has no heights below some photos. Give one that covers them.</source>
      <translation>Das DGM hat unter einigen Bildern keine Höhen. Geben Sie eines an, das sie abdeckt.</translation>
    </message>
    <message>
      <source>The photos' altitudes cannot be set against the ground. Give the DEM that they were planned over, or GROUND_HEIGHT in their datum.</source>
      <translation>Die Flughöhen der Bilder lassen sich nicht mit dem Gelände vergleichen. Geben Sie das DGM der Planung an, oder GROUND_HEIGHT in ihrem Höhenbezug.</translation>
    </message>
    <message>
      <source>Of several photos at one place, only the first is exported.</source>
      <translation>Von mehreren Bildern am selben Ort wird nur das erste exportiert.</translation>
    </message>
    <message>
      <source>The photos' tilt varies within a strip, and its median is exported.</source>
      <translation>Die Neigung der Bilder schwankt innerhalb eines Streifens; ihr Median wird exportiert.</translation>
    </message>
    <message>
      <source>The altitudes are above the ellipsoid or of an unknown datum, so they may be 100 m out against the ground. If they have the datum of the ground's heights, name it in DATUM. Else convert them, or give HEIGHT.</source>
      <translation>Die Flughöhen sind ellipsoidisch oder haben einen unbekannten Bezug und können daher um 100 m vom Gelände abweichen. Haben sie den Bezug der Geländehöhen, nennen Sie ihn unter DATUM. Rechnen Sie sie sonst um, oder geben Sie HEIGHT an.</translation>
    </message>
    <message>
      <source>The lines follow the terrain, which is not known. Give DEM.</source>
      <translation>Die Linien folgen dem Gelände, das nicht bekannt ist. Geben Sie ein DGM an.</translation>
    </message>
    <message>
      <source>The heights count from the take-off place, whose height is not known. Give TAKE_OFF.</source>
      <translation>Die Höhen zählen ab dem Startplatz, dessen Höhe unbekannt ist. Geben Sie TAKE_OFF an.</translation>
    </message>
    <message>
      <source>there is no DEM, and no altitude above a datum</source>
      <translation>es gibt kein DGM und keine absolute Flughöhe</translation>
    </message>
    <message>
      <source>The DEM does not name its vertical datum. DATUM can name it in the files.</source>
      <translation>Das DGM nennt seinen Höhenbezug nicht. DATUM kann ihn in den Dateien nennen.</translation>
    </message>
    <message>
      <source>The height of the take-off place is not known. Give DEM or TAKE_OFF_HEIGHT.</source>
      <translation>Die Höhe des Startplatzes ist unbekannt. Geben Sie ein DGM oder TAKE_OFF_HEIGHT an.</translation>
    </message>
    <message>
      <source>above sea level, as in the DEM {name}</source>
      <translation>über dem Meeresspiegel, wie im DGM {name}</translation>
    </message>
    <message>
      <source>The lines' heights count from different places: {names}. Give DEM, or export them apart.</source>
      <translation>Die Höhen der Linien haben verschiedene Bezüge: {names}. Geben Sie ein DGM an, oder exportieren Sie sie getrennt.</translation>
    </message>
    <message>
      <source>Bundle adjustment</source>
      <translation>Bündelblockausgleichung</translation>
    </message>
    <message>
      <source>Chain network, all lines adjusted together</source>
      <translation>Kettennetz, alle Linien gemeinsam ausgeglichen</translation>
    </message>
    <message>
      <source>TAKE_OFF_HEIGHT is {stated}, and the DEM has {below} there.</source>
      <translation>TAKE_OFF_HEIGHT ist {stated}, und das DGM hat dort {below}.</translation>
    </message>
    <message>
      <source>Take-off place</source>
      <translation>Startplatz</translation>
    </message>
    <message>
      <source>A layer with one point. A drone's heights count from there, so it must start at that very place. Empty: the home of an imported mission.</source>
      <translation>Ein Layer mit einem Punkt. Die Höhen einer Drohne zählen ab dort, sie muss also genau dort starten. Leer: der Startpunkt einer importierten Mission.</translation>
    </message>
    <message>
      <source>The take-off point's own height, {height}, is not used, since its datum is not known. To use it, give it as TAKE_OFF_HEIGHT.</source>
      <translation>Die eigene Höhe des Startpunkts, {height}, wird nicht genutzt, da ihr Bezug unbekannt ist. Um sie zu nutzen, geben Sie sie als TAKE_OFF_HEIGHT an.</translation>
    </message>
    <message>
      <source>{label} has {count} points. Select the one at which the craft takes off.</source>
      <translation>{label} hat {count} Punkte. Wählen Sie den, an dem gestartet wird.</translation>
    </message>
    <message>
      <source>The height of the take-off place is not known, since the DEM has none at {place}. Give a DEM that covers it.</source>
      <translation>Die Höhe des Startplatzes ist unbekannt, da das DGM bei {place} keine hat. Geben Sie ein DGM an, das ihn abdeckt.</translation>
    </message>
    <message>
      <source>They hardly have one datum. Correct it, or leave it empty.</source>
      <translation>Sie haben kaum denselben Höhenbezug. Berichtigen Sie den Wert, oder lassen Sie ihn leer.</translation>
    </message>
    <message>
      <source>The take-off place is not known, and a drone's heights count from there. Give {label}: a layer with one point.</source>
      <translation>Der Startplatz ist unbekannt, und die Höhen einer Drohne zählen ab dort. Geben Sie {label} an: einen Layer mit einem Punkt.</translation>
    </message>
    <message>
      <source>The take-off place is too far from the flight. Check the point in {label}, and its CRS.</source>
      <translation>Der Startplatz ist zu weit vom Flug entfernt. Prüfen Sie den Punkt in {label} und sein KBS.</translation>
    </message>
    <message>
      <source>If it is wrong, the whole flight is too high or too low.</source>
      <translation>Ist der Wert falsch, liegt der ganze Flug zu hoch oder zu tief.</translation>
    </message>
    <message>
      <source>In any one currency. Empty: an example, {drone} for a drone and {aircraft} for an aircraft.</source>
      <translation>In einer beliebigen Währung. Leer: ein Beispiel, {drone} für eine Drohne und {aircraft} für ein Flugzeug.</translation>
    </message>
    <message>
      <source>Empty: {metric}% for a metric camera, else {drone}%.</source>
      <translation>Leer: {metric}% für eine Messkamera, sonst {drone}%.</translation>
    </message>
    <message>
      <source>The RMSE that check points may show, unless STATISTIC names another figure.</source>
      <translation>Der RMSE, den Kontrollpunkte zeigen dürfen, sofern STATISTIC kein anderes Maß nennt.</translation>
    </message>
    <message>
      <source>Price of an hour's flying</source>
      <translation>Preis einer Flugstunde</translation>
    </message>
    <message>
      <source>Price of a photo</source>
      <translation>Preis eines Bildes</translation>
    </message>
    <message>
      <source>Price of a new control point</source>
      <translation>Preis eines neuen Passpunkts</translation>
    </message>
    <message>
      <source>Area to survey</source>
      <translation>Zu befliegendes Gebiet</translation>
    </message>
    <message>
      <source>Polygons, in any CRS.</source>
      <translation>Polygone, in beliebigem KBS.</translation>
    </message>
    <message>
      <source>On the lowest ground. Empty: any that meets the targets, below MAX_HEIGHT.</source>
      <translation>Am tiefsten Gelände. Leer: jede, die die Ziele erfüllt, unterhalb von MAX_HEIGHT.</translation>
    </message>
    <message>
      <source>Chance of passing that is asked (0 to 1)</source>
      <translation>Geforderte Aussicht auf Abnahme (0 bis 1)</translation>
    </message>
    <message>
      <source>That the check points show all targets met. Not for the worst sigma.</source>
      <translation>Dass die Kontrollpunkte alle Ziele als erfüllt zeigen. Nicht für den Maximalfehler.</translation>
    </message>
    <message>
      <source>Empty: none, or 120 m for a drone that is given no GSD.</source>
      <translation>Leer: keine, oder 120 m für eine Drohne ohne vorgegebene Bodenauflösung.</translation>
    </message>
    <message>
      <source>Fewest control points</source>
      <translation>Mindestzahl der Passpunkte</translation>
    </message>
    <message>
      <source>Yours count too. Up to four go to the block's extremes.</source>
      <translation>Ihre zählen mit. Bis zu vier kommen an die äußersten Ecken des Blocks.</translation>
    </message>
    <message>
      <source>Cross strips</source>
      <translation>Querstreifen</translation>
    </message>
    <message>
      <source>Empty: up to two, if they pay.</source>
      <translation>Leer: bis zu zwei, wenn sie sich lohnen.</translation>
    </message>
    <message>
      <source>Forward. Empty: none, or 15° where a multirotor's gimbal allows it and it pays.</source>
      <translation>Nach vorn. Leer: keine, oder 15°, wo der Gimbal eines Multikopters es erlaubt und es sich lohnt.</translation>
    </message>
    <message>
      <source>All prices are 0, so no design is cheaper than another. Give at least one.</source>
      <translation>Alle Preise sind 0, daher ist kein Entwurf günstiger als ein anderer. Geben Sie mindestens einen an.</translation>
    </message>
    <message>
      <source>There is nothing to meet. Give GSD, TARGET or TARGET_Z.</source>
      <translation>Es gibt nichts zu erfüllen. Geben Sie die Bodenauflösung, TARGET oder TARGET_Z an.</translation>
    </message>
    <message>
      <source>there is no target</source>
      <translation>es gibt kein Ziel</translation>
    </message>
    <message>
      <source>The profile's HEIGHT is not used, since the design chooses it. MAX_HEIGHT limits it.</source>
      <translation>HEIGHT aus dem Profil wird nicht genutzt, da der Entwurf die Höhe wählt. MAX_HEIGHT begrenzt sie.</translation>
    </message>
    <message>
      <source>check points cannot show the worst sigma</source>
      <translation>Kontrollpunkte können den Maximalfehler nicht zeigen</translation>
    </message>
    <message>
      <source>Least forward overlap (%)</source>
      <translation>Mindeste Längsüberdeckung (%)</translation>
    </message>
    <message>
      <source>Least side overlap (%)</source>
      <translation>Mindeste Querüberdeckung (%)</translation>
    </message>
    <message>
      <source>Points of the same name lie more than 10 km apart. Check both CRSs.</source>
      <translation>Punkte gleichen Namens liegen mehr als 10 km auseinander. Prüfen Sie beide KBS.</translation>
    </message>
    <message>
      <source>All points are control by their field fixes, and control checks nothing. Write check there for the points that stayed out of the adjustment.</source>
      <translation>Alle Punkte sind nach ihrem Feld fixes Passpunkte, und Passpunkte kontrollieren nichts. Schreiben Sie dort check für die Punkte, die nicht in die Ausgleichung eingingen.</translation>
    </message>
    <message>
      <source>{label} has no field named name. Choose the one with the names as NAME_FIELD.</source>
      <translation>{label} hat kein Feld namens name. Wählen Sie das mit den Namen als NAME_FIELD.</translation>
    </message>
    <message>
      <source>No name is in both layers: {one} against {other}. Check NAME_FIELD.</source>
      <translation>Kein Name steht in beiden Layern: {one} gegenüber {other}. Prüfen Sie NAME_FIELD.</translation>
    </message>
    <message>
      <source>Left out, since their field fixes does not say check: {names}.</source>
      <translation>Ausgelassen, da ihr Feld fixes nicht check sagt: {names}.</translation>
    </message>
    <message>
      <source>{label}: points without a name are left out.</source>
      <translation>{label}: Punkte ohne Namen werden ausgelassen.</translation>
    </message>
    <message>
      <source>Only in {label}: {names}.</source>
      <translation>Nur in {label}: {names}.</translation>
    </message>
    <message>
      <source>{label} has two points named “{name}”. Rename or remove one.</source>
      <translation>{label} hat zwei Punkte namens „{name}“. Benennen Sie einen um, oder entfernen Sie ihn.</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>Alle Dateien (*)</translation>
    </message>
    <message>
      <source>CRS of the list</source>
      <translation>KBS der Liste</translation>
    </message>
    <message>
      <source>CRS taken from</source>
      <translation>KBS entnommen aus</translation>
    </message>
    <message>
      <source>Needed unless the file states it, or holds degrees.</source>
      <translation>Nötig, sofern die Datei es nicht nennt oder Grad enthält.</translation>
    </message>
    <message>
      <source>Which coordinate comes first. Detected from the CRS's area and the headings.</source>
      <translation>Welche Koordinate zuerst kommt. Wird aus dem Bereich des KBS und den Überschriften erkannt.</translation>
    </message>
    <message>
      <source>a spreadsheet states its own</source>
      <translation>eine Tabellendatei nennt ihre eigene</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodierung</translation>
    </message>
    <message>
      <source>A code page such as cp1251. Empty: detected.</source>
      <translation>Eine Codepage wie cp1251. Leer: wird erkannt.</translation>
    </message>
    <message>
      <source>Unit of heights</source>
      <translation>Höheneinheit</translation>
    </message>
    <message>
      <source>Detected from the heading, then the vertical CRS, then the horizontal one.</source>
      <translation>Erkannt aus der Überschrift, dann dem Höhen-KBS, dann dem Lage-KBS.</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
      <source>centimetres</source>
      <translation>Zentimeter</translation>
    </message>
    <message>
      <source>millimetres</source>
      <translation>Millimeter</translation>
    </message>
    <message>
      <source>Where the detected columns are wrong: all in their order (name, -, north, east, z), or some by heading or number (z=Level, sigma=7, role=none). The words are: {words}.</source>
      <translation>Wenn die erkannten Spalten falsch sind: alle der Reihe nach (name, -, north, east, z), oder einige nach Überschrift oder Nummer (z=Level, sigma=7, role=none). Die Wörter sind: {words}.</translation>
    </message>
    <message>
      <source>{label} is a mission, not a layer. Turn it into lines with “Import a flight mission” (importmission).</source>
      <translation>{label} ist eine Mission, kein Layer. Machen Sie daraus Linien mit „Flugmission importieren“ (importmission).</translation>
    </message>
    <message>
      <source>{label} is not a layer of photos. Turn a list into one with “Import flown photos” (importphotos).</source>
      <translation>{label} ist kein Layer mit Bildern. Machen Sie aus einer Liste einen mit „Geflogene Bilder importieren“ (importphotos).</translation>
    </message>
    <message>
      <source>{label} is not a layer of points. Turn a list into one with “Import a control list” (importcontrol).</source>
      <translation>{label} ist kein Punktlayer. Machen Sie aus einer Liste einen mit „Passpunktliste importieren“ (importcontrol).</translation>
    </message>
    <message>
      <source>What the targets limit. The worst sigma must hold at every place. The others are figures for the whole area, as contracts state them and check points test them.</source>
      <translation>Was die Ziele begrenzen. Der Maximalfehler ist die größte Standardabweichung und muss an jeder Stelle halten. Die anderen sind Maße für das ganze Gebiet, wie Verträge sie nennen und Kontrollpunkte sie prüfen.</translation>
    </message>
    <message>
      <source>Target error in plan (m)</source>
      <translation>Ziel für den Lagefehler (m)</translation>
    </message>
    <message>
      <source>The largest horizontal standard error (sigma_h) that you accept anywhere, unless STATISTIC names another figure. Results are then coloured by it.</source>
      <translation>Die größte Standardabweichung der Lage (sigma_h), die Sie irgendwo zulassen, sofern STATISTIC kein anderes Maß nennt. Die Ergebnisse werden danach eingefärbt.</translation>
    </message>
    <message>
      <source>Number of check points</source>
      <translation>Anzahl der Kontrollpunkte</translation>
    </message>
    <message>
      <source>Area of interest</source>
      <translation>Interessengebiet</translation>
    </message>
    <message>
      <source>Raster pixel size (m)</source>
      <translation>Pixelgröße des Rasters (m)</translation>
    </message>
    <message>
      <source>The worst and RMS errors are taken over these pixels too. Empty: a size that suits the plan.</source>
      <translation>Auch größter Fehler und RMS gelten für diese Pixel. Leer: eine zum Plan passende Größe.</translation>
    </message>
    <message>
      <source>Exaggeration</source>
      <translation>Überhöhung</translation>
    </message>
    <message>
      <source>How many times larger than life errors are drawn. Empty: chosen to read well.</source>
      <translation>Wievielfach vergrößert Fehler gezeichnet werden. Leer: gut lesbar gewählt.</translation>
    </message>
    <message>
      <source>Error ellipses</source>
      <translation>Fehlerellipsen</translation>
    </message>
    <message>
      <source>Drawn enlarged; the attributes hold the true errors.</source>
      <translation>Vergrößert gezeichnet; die Attribute enthalten die wahren Fehler.</translation>
    </message>
    <message>
      <source>Accuracy raster</source>
      <translation>Genauigkeitsraster</translation>
    </message>
    <message>
      <source>Reliability of the control</source>
      <translation>Zuverlässigkeit der Passpunkte</translation>
    </message>
    <message>
      <source>For each point: how well it is checked, and the worst error if it is lost.</source>
      <translation>Für jeden Punkt: wie gut er kontrolliert ist, und der größte Fehler bei seinem Ausfall.</translation>
    </message>
    <message>
      <source>Whether all targets are met</source>
      <translation>Ob alle Ziele erfüllt sind</translation>
    </message>
    <message>
      <source>Worst error in plan (m)</source>
      <translation>Größter Lagefehler (m)</translation>
    </message>
    <message>
      <source>Worst error in height (m)</source>
      <translation>Größter Höhenfehler (m)</translation>
    </message>
    <message>
      <source>For the likely range and the chance of passing. Empty: the SITES, else as the ASPRS standards ask, which is 30 up to 1,000 km².</source>
      <translation>Für die wahrscheinliche Spanne und die Aussicht auf Abnahme. Leer: SITES, sonst wie die ASPRS-Standards verlangen, also 30 bis 1.000 km².</translation>
    </message>
    <message>
      <source>Accuracy of the check points (m)</source>
      <translation>Genauigkeit der Kontrollpunkte (m)</translation>
    </message>
    <message>
      <source>Per plan coordinate. Empty: 1.5 cm, and 2 cm in height, as in the field trials.</source>
      <translation>Je Lagekoordinate. Leer: 1,5 cm, und 2 cm in der Höhe, wie in den Feldversuchen.</translation>
    </message>
    <message>
      <source>Their accuracy in height (m)</source>
      <translation>Ihre Genauigkeit in der Höhe (m)</translation>
    </message>
    <message>
      <source>Empty: twice that in plan, if that is given.</source>
      <translation>Leer: das Doppelte der Lage, wenn diese angegeben ist.</translation>
    </message>
    <message>
      <source>The ground on which the accuracy is judged and mapped. Without it, the weak fringe beyond the outer flight lines counts too.</source>
      <translation>Die Fläche, auf der die Genauigkeit beurteilt und dargestellt wird. Ohne sie zählt auch der schwache Saum jenseits der äußeren Fluglinien.</translation>
    </message>
    <message>
      <source>Bands sigma_h, sigma_e, sigma_n, ce95 and, from the bundle, sigma_z; in metres.</source>
      <translation>Kanäle sigma_h, sigma_e, sigma_n, ce95 und, aus der Bündelausgleichung, sigma_z; in Metern.</translation>
    </message>
    <message>
      <source>RMS error in plan (m)</source>
      <translation>RMS-Lagefehler (m)</translation>
    </message>
    <message>
      <source>Share within the target in plan (0 to 1)</source>
      <translation>Anteil innerhalb des Lageziels (0 bis 1)</translation>
    </message>
    <message>
      <source>The chosen statistic in plan (m)</source>
      <translation>Das gewählte Maß in der Lage (m)</translation>
    </message>
    <message>
      <source>The targets are for the</source>
      <translation>Die Ziele gelten für</translation>
    </message>
    <message>
      <source>Predict at these points</source>
      <translation>An diesen Punkten vorhersagen</translation>
    </message>
    <message>
      <source>The ellipses are drawn at these points, in place of regular stations along the lines. The points keep their attributes.</source>
      <translation>Die Ellipsen werden an diesen Punkten gezeichnet statt an regelmäßigen Stationen der Linien. Die Punkte behalten ihre Attribute.</translation>
    </message>
    <message>
      <source>Distance between ellipses (m)</source>
      <translation>Abstand der Ellipsen (m)</translation>
    </message>
    <message>
      <source>Rounded to divide each strip evenly. Empty: chosen to read well.</source>
      <translation>Gerundet, um jeden Streifen gleichmäßig zu teilen. Leer: gut lesbar gewählt.</translation>
    </message>
    <message>
      <source>Confidence of the drawn ellipses</source>
      <translation>Konfidenz der gezeichneten Ellipsen</translation>
    </message>
    <message>
      <source>The standard ellipse holds 39% of the errors. Attributes are not affected.</source>
      <translation>Die Standardellipse enthält 39% der Fehler. Attribute bleiben unberührt.</translation>
    </message>
    <message>
      <source>standard</source>
      <translation>Standard</translation>
    </message>
    <message>
      <source>Empty: that of the prediction.</source>
      <translation>Leer: wie in der Vorhersage.</translation>
    </message>
    <message>
      <source>{range}, pass</source>
      <translation>{range}, erfüllt</translation>
    </message>
    <message>
      <source>{range}, fail</source>
      <translation>{range}, verfehlt</translation>
    </message>
    <message>
      <source>{range}, within</source>
      <translation>{range}, innerhalb</translation>
    </message>
    <message>
      <source>{range}, over</source>
      <translation>{range}, darüber</translation>
    </message>
    <message>
      <source>{range}, not determined</source>
      <translation>{range}, nicht bestimmt</translation>
    </message>
    <message>
      <source>checked</source>
      <translation>kontrolliert</translation>
    </message>
    <message>
      <source>weakly checked</source>
      <translation>schwach kontrolliert</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>nicht kontrolliert</translation>
    </message>
    <message>
      <source>essential</source>
      <translation>unentbehrlich</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>nicht genutzt</translation>
    </message>
    <message>
      <source>error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>blunder (cut short)</source>
      <translation>grober Fehler (gekürzt)</translation>
    </message>
    <message>
      <source>position as usual</source>
      <translation>übliche Position</translation>
    </message>
    <message>
      <source>poorer position</source>
      <translation>schlechtere Position</translation>
    </message>
    <message>
      <source>outside the area</source>
      <translation>außerhalb des Gebiets</translation>
    </message>
    <message>
      <source>the area of interest</source>
      <translation>das Interessengebiet</translation>
    </message>
    <message>
      <source>{share} of the area of interest has no prediction, and counts as missing the target. Add lines or control there.</source>
      <translation>Für {share} des Interessengebiets gibt es keine Vorhersage; das gilt als verfehlt. Ergänzen Sie dort Linien oder Passpunkte.</translation>
    </message>
    <message>
      <source>all covered ground</source>
      <translation>die ganze abgedeckte Fläche</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Auswertung</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Grenze</translation>
    </message>
    <message>
      <source>Random error only. Real blocks also carry systematic error.</source>
      <translation>Nur zufällige Fehler. Echte Blöcke haben auch systematische.</translation>
    </message>
    <message>
      <source>SITES say where the ellipses go</source>
      <translation>SITES nennt die Orte der Ellipsen</translation>
    </message>
    <message>
      <source>“Compare ways to improve a plan” (compareoptions) shows what would help.</source>
      <translation>„Verbesserungen eines Plans vergleichen“ (compareoptions) zeigt, was helfen würde.</translation>
    </message>
    <message>
      <source>Line (feature id)</source>
      <translation>Linie (Objekt-ID)</translation>
    </message>
    <message>
      <source>Strip</source>
      <translation>Streifen</translation>
    </message>
    <message>
      <source>Station (m)</source>
      <translation>Station (m)</translation>
    </message>
    <message>
      <source>Law</source>
      <translation>Gesetz</translation>
    </message>
    <message>
      <source>In the area</source>
      <translation>Im Gebiet</translation>
    </message>
    <message>
      <source>{share} of the flown ground has no prediction, and counts as missing the target.</source>
      <translation>Für {share} der beflogenen Fläche gibt es keine Vorhersage; das gilt als verfehlt.</translation>
    </message>
    <message>
      <source>the ground between the outer tracks</source>
      <translation>die Fläche zwischen den äußeren Flugwegen</translation>
    </message>
    <message>
      <source>Error in height (m)</source>
      <translation>Höhenfehler (m)</translation>
    </message>
    <message>
      <source>1 site has no prediction, and keeps an empty row.</source>
      <translation>1 Punkt hat keine Vorhersage und behält eine leere Zeile.</translation>
    </message>
    <message>
      <source>{count} sites have no prediction, and keep empty rows.</source>
      <translation>{count} Punkte haben keine Vorhersage und behalten leere Zeilen.</translation>
    </message>
    <message>
      <source>the ground that the photos aim at, without the oblique ones' background</source>
      <translation>die Fläche, auf die die Bilder zielen, ohne den Hintergrund der Schrägbilder</translation>
    </message>
    <message>
      <source>over {where}, in pixels of {pixel}</source>
      <translation>über {where}, in Pixeln von {pixel}</translation>
    </message>
    <message>
      <source>No pixel of {pixel} falls on ground with a prediction. Decrease PIXEL, or check that AREA overlaps lines that have control.</source>
      <translation>Kein Pixel von {pixel} fällt auf eine Fläche mit Vorhersage. Verringern Sie PIXEL, oder prüfen Sie, ob AREA Linien mit Passpunkten überlappt.</translation>
    </message>
    <message>
      <source>its name is too long</source>
      <translation>der Name ist zu lang</translation>
    </message>
    <message>
      <source>{label} would overwrite {other} in {path}. Choose another file.</source>
      <translation>{label} würde {other} in {path} überschreiben. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <source>{label} cannot be a {suffix} file. Name it .tif or .gpkg.</source>
      <translation>{label} kann keine {suffix}-Datei sein. Nennen Sie sie .tif oder .gpkg.</translation>
    </message>
    <message>
      <source>your table {name}</source>
      <translation>Ihre Tabelle {name}</translation>
    </message>
    <message>
      <source>{label} cannot be written to {path} ({reason}). Close the file in other programs, or choose another place.</source>
      <translation>{label} kann nicht nach {path} geschrieben werden ({reason}). Schließen Sie die Datei in anderen Programmen, oder wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
      <source>another program changed it meanwhile</source>
      <translation>ein anderes Programm hat sie inzwischen geändert</translation>
    </message>
    <message>
      <source>{label} is the table {table}.</source>
      <translation>{label} ist die Tabelle {table}.</translation>
    </message>
    <message>
      <source>{label} is no coverage raster. Choose the one that “Check the coverage” wrote.</source>
      <translation>{label} ist kein Abdeckungsraster. Wählen Sie das von „Abdeckung prüfen“.</translation>
    </message>
    <message>
      <source>{label} was made by a newer Flight Accuracy. Update the plugin.</source>
      <translation>{label} stammt von einer neueren Version von Flight Accuracy. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <source>{label} lacks the metadata of a prediction. Choose the error ellipses that an algorithm wrote, with their .qmd file unless they are in a GeoPackage.</source>
      <translation>{label} fehlen die Metadaten einer Vorhersage. Wählen Sie die Fehlerellipsen eines Algorithmus, mit ihrer .qmd-Datei, sofern sie nicht in einem GeoPackage liegen.</translation>
    </message>
    <message>
      <source>{label} is no accuracy raster. Choose the one that a prediction wrote.</source>
      <translation>{label} ist kein Genauigkeitsraster. Wählen Sie das einer Vorhersage.</translation>
    </message>
    <message>
      <source>{short} belongs to another file, so the style of {file} is {long}, which QGIS does not load by itself. Give the output a name of its own.</source>
      <translation>{short} gehört zu einer anderen Datei, daher ist der Stil von {file} {long}, was QGIS nicht von selbst lädt. Geben Sie der Ausgabe einen eigenen Namen.</translation>
    </message>
    <message>
      <source>No pixel has a prediction. Decrease PIXEL, or check that AREA overlaps the lines.</source>
      <translation>Kein Pixel hat eine Vorhersage. Verringern Sie PIXEL, oder prüfen Sie, ob AREA die Linien überlappt.</translation>
    </message>
    <message>
      <source>No photo sees the area of interest (AREA). Check it and its CRS.</source>
      <translation>Kein Bild zeigt das Gebiet (AREA). Prüfen Sie es und sein KBS.</translation>
    </message>
    <message>
      <source>Achieved</source>
      <translation>Erreicht</translation>
    </message>
    <message>
      <source>The largest is at {place}.</source>
      <translation>Die größte liegt bei {place}.</translation>
    </message>
    <message>
      <source>Fly that again.</source>
      <translation>Fliegen Sie das nach.</translation>
    </message>
    <message>
      <source>{error}: worst {worst}, RMS {rms}.</source>
      <translation>{error}: maximal {worst}, RMS {rms}.</translation>
    </message>
    <message>
      <source>Budget of the worst error {where}: {shares}.</source>
      <translation>Anteile am größten Fehler {where}: {shares}.</translation>
    </message>
    <message>
      <source>Within the target of {target}: {share:.1%} of the ground.</source>
      <translation>Innerhalb des Ziels von {target}: {share:.1%} der Fläche.</translation>
    </message>
    <message>
      <source>The area of interest (AREA) lies outside the plan. Check it and its CRS.</source>
      <translation>Das Gebiet (AREA) liegt außerhalb des Plans. Prüfen Sie es und sein KBS.</translation>
    </message>
    <message>
      <source>A pixel of {pixel} gives {count:,.0f} megapixels, and the limit is {limit:.0f}. Increase PIXEL, or give a smaller AREA.</source>
      <translation>Ein Pixel von {pixel} ergibt {count:,.0f} Megapixel, die Grenze ist {limit:.0f}. Erhöhen Sie PIXEL, oder verkleinern Sie AREA.</translation>
    </message>
    <message>
      <source>at {count} check points of {plan} in plan and {height} in height, {evidence}</source>
      <translation>an {count} Kontrollpunkten von {plan} in der Lage und {height} in der Höhe, {evidence}</translation>
    </message>
    <message>
      <source>Likely range</source>
      <translation>Wahrscheinliche Spanne</translation>
    </message>
    <message>
      <source>No candidate has a prediction, so none can check it. Give more CANDIDATES.</source>
      <translation>Kein möglicher Ort hat eine Vorhersage, daher kann keiner sie prüfen. Geben Sie unter CANDIDATES mehr an.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Fixes</source>
      <translation>Legt fest</translation>
    </message>
    <message>
      <source>Quadrant</source>
      <translation>Quadrant</translation>
    </message>
    <message>
      <source>On the weakest ground</source>
      <translation>An der schwächsten Stelle</translation>
    </message>
    <message>
      <source>Predicted error in plan (m)</source>
      <translation>Vorhergesagter Lagefehler (m)</translation>
    </message>
    <message>
      <source>Predicted error in height (m)</source>
      <translation>Vorhergesagter Höhenfehler (m)</translation>
    </message>
    <message>
      <source>The ASPRS standards ask for 30 check points, and the NSSDA for 20.</source>
      <translation>Die ASPRS-Standards verlangen 30 Kontrollpunkte, der NSSDA 20.</translation>
    </message>
    <message>
      <source>{count}, at least {spacing} apart and {clearance} from control</source>
      <translation>{count}, mindestens {spacing} voneinander und {clearance} von Passpunkten entfernt</translation>
    </message>
    <message>
      <source>There is room for only {points} to check. Give more CANDIDATES.</source>
      <translation>Zur Kontrolle ist nur Platz für {points}. Geben Sie unter CANDIDATES mehr an.</translation>
    </message>
    <message>
      <source>The ground has no room for the NSSDA's spread of check points: {spacing} apart, and a fifth of them in each quadrant. They are as even as it allows.</source>
      <translation>Die Fläche erlaubt die Verteilung der Kontrollpunkte nach NSSDA nicht: {spacing} Abstand und ein Fünftel in jedem Quadranten. Sie liegen so gleichmäßig wie möglich.</translation>
    </message>
    <message>
      <source>All control</source>
      <translation>Alle Passpunkte</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <source>Worst error in plan once added (m)</source>
      <translation>Größter Lagefehler mit diesem Punkt (m)</translation>
    </message>
    <message>
      <source>Worst error in height once added (m)</source>
      <translation>Größter Höhenfehler mit diesem Punkt (m)</translation>
    </message>
    <message>
      <source>Candidate</source>
      <translation>Möglicher Ort</translation>
    </message>
    <message>
      <source>Suggested control</source>
      <translation>Vorgeschlagene Passpunkte</translation>
    </message>
    <message>
      <source>Latitude (WGS 84)</source>
      <translation>Breite (WGS 84)</translation>
    </message>
    <message>
      <source>Longitude (WGS 84)</source>
      <translation>Länge (WGS 84)</translation>
    </message>
    <message>
      <source>Accuracy in plan (m)</source>
      <translation>Lagegenauigkeit (m)</translation>
    </message>
    <message>
      <source>Accuracy in height (m)</source>
      <translation>Höhengenauigkeit (m)</translation>
    </message>
    <message>
      <source>Suggested</source>
      <translation>Vorgeschlagen</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Höhe (m)</translation>
    </message>
    <message>
      <source>Footprints</source>
      <translation>Bildumringe</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>Lücken</translation>
    </message>
    <message>
      <source>Photos of each place</source>
      <translation>Bilder je Stelle</translation>
    </message>
    <message>
      <source>GSD</source>
      <translation>Bodenauflösung</translation>
    </message>
    <message>
      <source>Building lean</source>
      <translation>Gebäudeverkippung</translation>
    </message>
    <message>
      <source>Height above the ground (m)</source>
      <translation>Höhe über Grund (m)</translation>
    </message>
    <message>
      <source>GSD below the camera (m)</source>
      <translation>Bodenauflösung unter der Kamera (m)</translation>
    </message>
    <message>
      <source>Area (m²)</source>
      <translation>Fläche (m²)</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Ursache</translation>
    </message>
    <message>
      <source>{lines}, at most {height} above the ground: a GSD of {gsd}, and {forward:.0%} by {side:.0%} overlap</source>
      <translation>{lines}, höchstens {height} über Grund: Bodenauflösung {gsd}, Überdeckung {forward:.0%} längs und {side:.0%} quer</translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation>Gewählt</translation>
    </message>
    <message>
      <source>Designs that were tried</source>
      <translation>Untersuchte Entwürfe</translation>
    </message>
    <message>
      <source>, one to spare</source>
      <translation>, einer als Reserve</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Erfüllt</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Greatest flying height (m)</source>
      <translation>Größte Flughöhe (m)</translation>
    </message>
    <message>
      <source>Side overlap (%)</source>
      <translation>Querüberdeckung (%)</translation>
    </message>
    <message>
      <source>Tilt from the nadir (°)</source>
      <translation>Neigung vom Nadir (°)</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Stunden</translation>
    </message>
    <message>
      <source>New control points</source>
      <translation>Neue Passpunkte</translation>
    </message>
    <message>
      <source>The chosen statistic in height (m)</source>
      <translation>Das gewählte Maß in der Höhe (m)</translation>
    </message>
    <message>
      <source>Errors over the largest that pass</source>
      <translation>Fehler im Verhältnis zu den größten zulässigen</translation>
    </message>
    <message>
      <source>Chance of passing</source>
      <translation>Aussicht auf Abnahme</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Bemerkung</translation>
    </message>
    <message>
      <source>, with the camera tilted {angle:.0f}° forward</source>
      <translation>, Kamera um {angle:.0f}° nach vorn geneigt</translation>
    </message>
    <message>
      <source>Altitude (m)</source>
      <translation>Flughöhe, absolut (m)</translation>
    </message>
    <message>
      <source>Asked</source>
      <translation>Gefordert</translation>
    </message>
    <message>
      <source>Predicted</source>
      <translation>Vorhergesagt</translation>
    </message>
    <message>
      <source>Coarsest GSD</source>
      <translation>Gröbste Bodenauflösung</translation>
    </message>
    <message>
      <source>Least overlap, forward and side</source>
      <translation>Mindeste Längs- und Querüberdeckung</translation>
    </message>
    <message>
      <source>Height above the ground</source>
      <translation>Höhe über Grund</translation>
    </message>
    <message>
      <source>1 line</source>
      <translation>1 Linie</translation>
    </message>
    <message>
      <source>{count} lines</source>
      <translation>{count} Linien</translation>
    </message>
    <message>
      <source>at least {value}</source>
      <translation>mindestens {value}</translation>
    </message>
    <message>
      <source>Chance of passing at {points}</source>
      <translation>Aussicht auf Abnahme ({points})</translation>
    </message>
    <message>
      <source>at most {value}</source>
      <translation>höchstens {value}</translation>
    </message>
    <message>
      <source>Error east (m)</source>
      <translation>Fehler Ost (m)</translation>
    </message>
    <message>
      <source>Error north (m)</source>
      <translation>Fehler Nord (m)</translation>
    </message>
    <message>
      <source>Covariance east-north (m²)</source>
      <translation>Kovarianz Ost-Nord (m²)</translation>
    </message>
    <message>
      <source>Error in plan (m)</source>
      <translation>Lagefehler (m)</translation>
    </message>
    <message>
      <source>Major semi-axis (m)</source>
      <translation>Große Halbachse (m)</translation>
    </message>
    <message>
      <source>Minor semi-axis (m)</source>
      <translation>Kleine Halbachse (m)</translation>
    </message>
    <message>
      <source>Azimuth of the major axis (°)</source>
      <translation>Azimut der großen Achse (°)</translation>
    </message>
    <message>
      <source>Circular error 90% (m)</source>
      <translation>Kreisfehler 90% (m)</translation>
    </message>
    <message>
      <source>Circular error 95% (m)</source>
      <translation>Kreisfehler 95% (m)</translation>
    </message>
    <message>
      <source>Error along the line (m)</source>
      <translation>Längsfehler (m)</translation>
    </message>
    <message>
      <source>Error across the line (m)</source>
      <translation>Querfehler (m)</translation>
    </message>
    <message>
      <source>Direction error (″)</source>
      <translation>Richtungsfehler (″)</translation>
    </message>
    <message>
      <source>Scale error (ppm)</source>
      <translation>Maßstabsfehler (ppm)</translation>
    </message>
    <message>
      <source>Drawn on the map</source>
      <translation>In der Karte gezeichnet</translation>
    </message>
    <message>
      <source>ray</source>
      <translation>Strahl</translation>
    </message>
    <message>
      <source>intersection, its area by weight</source>
      <translation>Schnittpunkt, Fläche nach Gewicht</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Verbesserungen</translation>
    </message>
    <message>
      <source>New points</source>
      <translation>Neupunkte</translation>
    </message>
    <message>
      <source>New point</source>
      <translation>Neupunkt</translation>
    </message>
    <message>
      <source>Rays</source>
      <translation>Strahlen</translation>
    </message>
    <message>
      <source>Share of the weight</source>
      <translation>Anteil am Gewicht</translation>
    </message>
    <message>
      <source>East of the point (m)</source>
      <translation>Östlich des Punkts (m)</translation>
    </message>
    <message>
      <source>North of the point (m)</source>
      <translation>Nördlich des Punkts (m)</translation>
    </message>
    <message>
      <source>Error figure</source>
      <translation>Fehlerzeigende Figur</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Standpunkt</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <source>Set</source>
      <translation>Satz</translation>
    </message>
    <message>
      <source>Residual (″)</source>
      <translation>Verbesserung (″)</translation>
    </message>
    <message>
      <source>Residual over its own sigma</source>
      <translation>Normierte Verbesserung</translation>
    </message>
    <message>
      <source>Likely blunder</source>
      <translation>Wahrscheinlich grob falsch</translation>
    </message>
    <message>
      <source>Height is above</source>
      <translation>Höhe zählt über</translation>
    </message>
    <message>
      <source>Photos are taken at</source>
      <translation>Bilder entstehen an</translation>
    </message>
    <message>
      <source>Photo spacing (m)</source>
      <translation>Bildabstand (m)</translation>
    </message>
    <message>
      <source>Azimuth that the camera faces (°)</source>
      <translation>Blickazimut der Kamera (°)</translation>
    </message>
    <message>
      <source>Focal length (pixels)</source>
      <translation>Brennweite (Pixel)</translation>
    </message>
    <message>
      <source>Pixels along</source>
      <translation>Pixel längs</translation>
    </message>
    <message>
      <source>Pixels across</source>
      <translation>Pixel quer</translation>
    </message>
    <message>
      <source>Junctions (weighted means)</source>
      <translation>Knoten (gewichtete Mittel)</translation>
    </message>
    <message>
      <source>Lines that meet</source>
      <translation>Zusammentreffende Linien</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Länge (m)</translation>
    </message>
    <message>
      <source>Yaw (°)</source>
      <translation>Gierwinkel (°)</translation>
    </message>
    <message>
      <source>Heads of the rig</source>
      <translation>Köpfe des Systems</translation>
    </message>
    <message>
      <source>Pitch from the nadir (°)</source>
      <translation>Nickwinkel vom Nadir (°)</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>Zuverlässigkeit</translation>
    </message>
    <message>
      <source>after Baarda, for a test at 0.1% with a power of 80%</source>
      <translation>nach Baarda, für einen Test mit 0,1% und einer Güte von 80%</translation>
    </message>
    <message>
      <source>Without any one of these points the block is not fixed, and nothing checks them: {names}. Add control.</source>
      <translation>Ohne einen dieser Punkte ist der Block nicht festgelegt, und nichts kontrolliert sie: {names}. Setzen Sie weitere Passpunkte.</translation>
    </message>
    <message>
      <source>Nothing checks these control points, so a blunder in them goes unseen: {names}. Add a point near each.</source>
      <translation>Nichts kontrolliert diese Passpunkte, ein grober Fehler darin bleibt also unerkannt: {names}. Setzen Sie neben jeden einen weiteren.</translation>
    </message>
    <message>
      <source>These control points are only weakly checked (redundancy under 0.1): {names}.</source>
      <translation>Diese Passpunkte sind nur schwach kontrolliert (Redundanzanteil unter 0,1): {names}.</translation>
    </message>
    <message>
      <source>Redundancy east</source>
      <translation>Redundanzanteil Ost</translation>
    </message>
    <message>
      <source>Redundancy north</source>
      <translation>Redundanzanteil Nord</translation>
    </message>
    <message>
      <source>Redundancy in height</source>
      <translation>Redundanzanteil Höhe</translation>
    </message>
    <message>
      <source>Smallest detectable blunder in plan (m)</source>
      <translation>Kleinster aufdeckbarer Lagefehler (m)</translation>
    </message>
    <message>
      <source>Smallest detectable blunder in height (m)</source>
      <translation>Kleinster aufdeckbarer Höhenfehler (m)</translation>
    </message>
    <message>
      <source>Its largest effect in plan (m)</source>
      <translation>Seine größte Wirkung in der Lage (m)</translation>
    </message>
    <message>
      <source>Its largest effect in height (m)</source>
      <translation>Seine größte Wirkung in der Höhe (m)</translation>
    </message>
    <message>
      <source>Worst error in plan if lost (m)</source>
      <translation>Größter Lagefehler bei Ausfall (m)</translation>
    </message>
    <message>
      <source>Worst error in height if lost (m)</source>
      <translation>Größter Höhenfehler bei Ausfall (m)</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <source>The loss of {name} would hurt most {where}: {sigma} at worst.</source>
      <translation>Der Ausfall von {name} schadet {where} am meisten: bis zu {sigma}.</translation>
    </message>
    <message>
      <source>Add {points}, best placed</source>
      <translation>{points} mehr, bestmöglich gelegt</translation>
    </message>
    <message>
      <source>Fly with precise GNSS</source>
      <translation>Mit präzisem GNSS fliegen</translation>
    </message>
    <message>
      <source>Fly with RTK or PPK</source>
      <translation>Mit RTK oder PPK fliegen</translation>
    </message>
    <message>
      <source>Use an INS</source>
      <translation>Ein INS nutzen</translation>
    </message>
    <message>
      <source>Calibrate the camera beforehand</source>
      <translation>Die Kamera vorab kalibrieren</translation>
    </message>
    <message>
      <source>Lines with cross strips</source>
      <translation>Linien mit Querstreifen</translation>
    </message>
    <message>
      <source>Add cross strips near the ends</source>
      <translation>Querstreifen nahe den Enden ergänzen</translation>
    </message>
    <message>
      <source>Raise the forward overlap to {overlap}%</source>
      <translation>Längsüberdeckung auf {overlap}% erhöhen</translation>
    </message>
    <message>
      <source>Closer lines</source>
      <translation>Engere Linien</translation>
    </message>
    <message>
      <source>Tilt the camera by {angle}°</source>
      <translation>Die Kamera um {angle}° neigen</translation>
    </message>
    <message>
      <source>Fly at {height}, on closer lines</source>
      <translation>In {height} fliegen, auf engeren Linien</translation>
    </message>
    <message>
      <source>Fly at {height}, on the same lines</source>
      <translation>In {height} fliegen, auf denselben Linien</translation>
    </message>
    <message>
      <source>Check the coverage</source>
      <translation>Abdeckung prüfen</translation>
    </message>
    <message>
      <source>Finds how many photos see each place, with what GSD, overlaps and building lean, and draws the gaps. It takes flight lines or flown photos, and needs no control.</source>
      <translation>Ermittelt, wie viele Bilder jede Stelle zeigen, mit welcher Bodenauflösung, Überdeckung und Gebäudeverkippung, und zeichnet die Lücken. Nimmt Fluglinien oder geflogene Bilder und braucht keine Passpunkte.</translation>
    </message>
    <message>
      <source>Empty: as the lines were planned, else not asked.</source>
      <translation>Leer: wie die Linien geplant wurden, sonst nicht gefordert.</translation>
    </message>
    <message>
      <source>Coverage raster</source>
      <translation>Abdeckungsraster</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>Gefordert</translation>
    </message>
    <message>
      <source>Empty: the area that was planned, else the ground between the outer tracks.</source>
      <translation>Leer: das geplante Gebiet, sonst die Fläche zwischen den äußeren Flugwegen.</translation>
    </message>
    <message>
      <source>Bands photos, gsd (m) and lean (m for each metre of a building's height).</source>
      <translation>Kanäle photos, gsd (m) und lean (m je Meter Gebäudehöhe).</translation>
    </message>
    <message>
      <source>Where each photo's edge meets the terrain.</source>
      <translation>Wo der Rand jedes Bildes das Gelände trifft.</translation>
    </message>
    <message>
      <source>The ground that misses what is needed, with the cause.</source>
      <translation>Die Fläche, die eine Forderung verfehlt, mit der Ursache.</translation>
    </message>
    <message>
      <source>Share that meets all needs (0 to 1)</source>
      <translation>Anteil, der alle Forderungen erfüllt (0 bis 1)</translation>
    </message>
    <message>
      <source>Whether all needs are met everywhere</source>
      <translation>Ob überall alle Forderungen erfüllt sind</translation>
    </message>
    <message>
      <source>the area that the flight was planned for</source>
      <translation>das Gebiet, für das der Flug geplant wurde</translation>
    </message>
    <message>
      <source>Empty: a size that suits the area.</source>
      <translation>Leer: eine zum Gebiet passende Größe.</translation>
    </message>
    <message>
      <source>{change}: at worst {plan} in plan and {height} in height.</source>
      <translation>{change}: höchstens {plan} in der Lage und {height} in der Höhe.</translation>
    </message>
    <message>
      <source>Compare ways to improve a plan</source>
      <translation>Verbesserungen eines Plans vergleichen</translation>
    </message>
    <message>
      <source>Runs the bundle on your plan, and again with each change alone: more control, RTK, a tilt, cross strips, flying lower, more overlap and a calibrated camera. Each row gives the errors, the photos and the points, and whether the targets are met.</source>
      <translation>Rechnet den Bündelblock Ihres Plans, und erneut mit jeder Änderung einzeln: mehr Passpunkte, RTK, Neigung, Querstreifen, tieferer Flug, mehr Überdeckung und kalibrierte Kamera. Jede Zeile nennt Fehler, Bilder und Punkte, und ob die Ziele erfüllt sind.</translation>
    </message>
    <message>
      <source>Ways to improve the plan</source>
      <translation>Verbesserungen des Plans</translation>
    </message>
    <message>
      <source>no ellipses are drawn</source>
      <translation>es werden keine Ellipsen gezeichnet</translation>
    </message>
    <message>
      <source>Heights are not determined.</source>
      <translation>Die Höhen sind nicht bestimmt.</translation>
    </message>
    <message>
      <source>Option</source>
      <translation>Variante</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Änderung</translation>
    </message>
    <message>
      <source>RMS error in height (m)</source>
      <translation>RMS-Höhenfehler (m)</translation>
    </message>
    <message>
      <source>Meets the targets</source>
      <translation>Erfüllt die Ziele</translation>
    </message>
    <message>
      <source>Share within the targets</source>
      <translation>Anteil innerhalb der Ziele</translation>
    </message>
    <message>
      <source>Inputs to change</source>
      <translation>Zu ändernde Eingaben</translation>
    </message>
    <message>
      <source>Likely RMSE in height, at most (m)</source>
      <translation>Wahrscheinlicher RMSE der Höhe, höchstens (m)</translation>
    </message>
    <message>
      <source>Share by which the error falls</source>
      <translation>Anteil, um den der Fehler sinkt</translation>
    </message>
    <message>
      <source>Control with the further points</source>
      <translation>Passpunkte mit den zusätzlichen</translation>
    </message>
    <message>
      <source>Lines for the lower flight</source>
      <translation>Linien für den tieferen Flug</translation>
    </message>
    <message>
      <source>A row for each.</source>
      <translation>Eine Zeile für jede.</translation>
    </message>
    <message>
      <source>As planned</source>
      <translation>Wie geplant</translation>
    </message>
    <message>
      <source>As its row has them.</source>
      <translation>Wie in der zugehörigen Zeile.</translation>
    </message>
    <message>
      <source>Further points are not compared. {reason}</source>
      <translation>Weitere Punkte werden nicht verglichen. {reason}</translation>
    </message>
    <message>
      <source>{label} is not written, since that change does not suit this plan.</source>
      <translation>{label} wird nicht geschrieben, da diese Änderung nicht zum Plan passt.</translation>
    </message>
    <message>
      <source>Design the cheapest survey</source>
      <translation>Günstigste Befliegung entwerfen</translation>
    </message>
    <message>
      <source>Finds the cheapest flight and ground control that pass a specification, with the chance that you ask. It varies the GSD, the overlaps, the direction, cross strips, a tilt, and the number and places of the points. If nothing passes, it gives the nearest design and says what stands in the way.</source>
      <translation>Findet den günstigsten Flug samt Passpunkten, der die Vorgaben mit der geforderten Aussicht erfüllt. Variiert werden Bodenauflösung, Überdeckungen, Richtung, Querstreifen, Neigung sowie Zahl und Lage der Punkte. Erfüllt nichts die Vorgaben, erhalten Sie den nächstliegenden Entwurf und erfahren, was im Weg steht.</translation>
    </message>
    <message>
      <source>{cost}, at {hour} an hour, {photo} a photo and {point} a new point</source>
      <translation>{cost}, bei {hour} je Stunde, {photo} je Bild und {point} je neuem Punkt</translation>
    </message>
    <message>
      <source>Cost of the flight and the new control</source>
      <translation>Kosten des Flugs und der neuen Passpunkte</translation>
    </message>
    <message>
      <source>Number of new control points</source>
      <translation>Anzahl der neuen Passpunkte</translation>
    </message>
    <message>
      <source>Chance that the check points meet all targets (0 to 1)</source>
      <translation>Aussicht, dass die Kontrollpunkte alle Ziele erfüllen (0 bis 1)</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Entwurf</translation>
    </message>
    <message>
      <source>The terrain leaves gaps on {share} of the area. “Check the coverage” shows them; higher overlaps or a longer lens see more.</source>
      <translation>Das Gelände lässt Lücken auf {share} des Gebiets. „Abdeckung prüfen“ zeigt sie; mehr Überdeckung oder eine längere Brennweite zeigt mehr.</translation>
    </message>
    <message>
      <source>The full prediction does not confirm it. Add a control point, or loosen the targets.</source>
      <translation>Die vollständige Vorhersage bestätigt ihn nicht. Setzen Sie einen weiteren Passpunkt, oder lockern Sie die Ziele.</translation>
    </message>
    <message>
      <source>A line for each strip.</source>
      <translation>Eine Linie je Streifen.</translation>
    </message>
    <message>
      <source>Your points and the new ones.</source>
      <translation>Ihre Punkte und die neuen.</translation>
    </message>
    <message>
      <source>Spread evenly, away from the control.</source>
      <translation>Gleichmäßig verteilt, abseits der Passpunkte.</translation>
    </message>
    <message>
      <source>The chosen one comes first.</source>
      <translation>Der gewählte steht zuerst.</translation>
    </message>
    <message>
      <source>As “Accuracy in plan and height” writes it.</source>
      <translation>Wie „Genauigkeit in Lage und Höhe“ es schreibt.</translation>
    </message>
    <message>
      <source>These prices are only examples; give your own: {names}.</source>
      <translation>Diese Preise sind nur Beispiele; geben Sie eigene an: {names}.</translation>
    </message>
    <message>
      <source>No design passes, and this is the nearest.</source>
      <translation>Kein Entwurf erfüllt die Vorgaben; dieser kommt ihnen am nächsten.</translation>
    </message>
    <message>
      <source>Import a control list</source>
      <translation>Passpunktliste importieren</translation>
    </message>
    <message>
      <source>Turns a list of points into a control layer. It reads the lists of OpenDroneMap, PIX4D, Metashape and Emlid, the exports of survey software, and any table with headings for the coordinates, as text, .xlsx or .ods.</source>
      <translation>Macht aus einer Punktliste einen Passpunktlayer. Liest die Listen von OpenDroneMap, PIX4D, Metashape und Emlid, Exporte von Vermessungssoftware und jede Tabelle mit Überschriften für die Koordinaten, als Text, .xlsx oder .ods.</translation>
    </message>
    <message>
      <source>solution</source>
      <translation>Lösung</translation>
    </message>
    <message>
      <source>Control list</source>
      <translation>Passpunktliste</translation>
    </message>
    <message>
      <source>Text, .xlsx or .ods.</source>
      <translation>Text, .xlsx oder .ods.</translation>
    </message>
    <message>
      <source>Heights and sigmas are in metres.</source>
      <translation>Höhen und Standardabweichungen sind in Metern.</translation>
    </message>
    <message>
      <source>Read {points}.</source>
      <translation>{points} gelesen.</translation>
    </message>
    <message>
      <source>several points are named {names}.</source>
      <translation>mehrere Punkte heißen {names}.</translation>
    </message>
    <message>
      <source>focal length {focal_px:.0f} pixels, {px_along:.0f} by {px_across:.0f} pixels</source>
      <translation>Brennweite {focal_px:.0f} Pixel, {px_along:.0f} mal {px_across:.0f} Pixel</translation>
    </message>
    <message>
      <source>Import a flight mission</source>
      <translation>Flugmission importieren</translation>
    </message>
    <message>
      <source>Turns a mission of QGroundControl, Mission Planner, Litchi, DJI or drone-flightplan into flight lines, with the height, photo spacing, tilt and camera that it states. Predictions read these. Take-off, turns, transit and return are left out.</source>
      <translation>Macht aus einer Mission von QGroundControl, Mission Planner, Litchi, DJI oder drone-flightplan Fluglinien, mit deren Höhe, Bildabstand, Neigung und Kamera. Vorhersagen lesen diese Angaben. Start, Kurven, Anflug und Rückkehr entfallen.</translation>
    </message>
    <message>
      <source>it flies no strip. Export a mission with at least two waypoints.</source>
      <translation>sie fliegt keinen Streifen. Exportieren Sie eine Mission mit mindestens zwei Wegpunkten.</translation>
    </message>
    <message>
      <source>Mission</source>
      <translation>Mission</translation>
    </message>
    <message>
      <source>Photo spacing</source>
      <translation>Bildabstand</translation>
    </message>
    <message>
      <source>Tilt</source>
      <translation>Neigung</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Take-off longitude</source>
      <translation>Länge des Startplatzes</translation>
    </message>
    <message>
      <source>Take-off latitude</source>
      <translation>Breite des Startplatzes</translation>
    </message>
    <message>
      <source>A .plan, .waypoints, Litchi .csv, DJI .kmz or .geojson file.</source>
      <translation>Eine Datei .plan, .waypoints, Litchi-.csv, DJI-.kmz oder .geojson.</translation>
    </message>
    <message>
      <source>A line for each strip, in WGS 84.</source>
      <translation>Eine Linie je Streifen, in WGS 84.</translation>
    </message>
    <message>
      <source>it takes single photos at {photos} of its {count} waypoints, and never at two in a row, so it flies no strip. Trigger the camera by distance or time.</source>
      <translation>sie nimmt Einzelbilder an {photos} ihrer {count} Wegpunkte auf, nie an zweien hintereinander, und fliegt daher keinen Streifen. Lösen Sie die Kamera nach Strecke oder Zeit aus.</translation>
    </message>
    <message>
      <source>it does not give its camera's figures{names}. Choose CAMERA in the prediction.</source>
      <translation>sie nennt die Werte ihrer Kamera nicht{names}. Wählen Sie CAMERA in der Vorhersage.</translation>
    </message>
    <message>
      <source>Import flown photos</source>
      <translation>Geflogene Bilder importieren</translation>
    </message>
    <message>
      <source>Turns a folder of images, or a list of photo positions or exterior orientations, into a layer that the bundle takes in place of flight lines. It reads omega-phi-kappa tables, Inpho projects, PAT-B, POSPac, RTKLIB's events, DJI's .MRK, and the lists of OpenDroneMap, Metashape, PIX4D, MicMac and ExifTool.</source>
      <translation>Macht aus einem Bildordner oder einer Liste von Bildpositionen oder äußeren Orientierungen einen Layer, den die Bündelausgleichung statt Fluglinien nimmt. Liest Omega-Phi-Kappa-Tabellen, Inpho-Projekte, PAT-B, POSPac, RTKLIB-Ereignisse, .MRK von DJI und die Listen von OpenDroneMap, Metashape, PIX4D, MicMac und ExifTool.</translation>
    </message>
    <message>
      <source>; by kappa, the image's x runs along the track</source>
      <translation>; nach Kappa läuft die x-Achse des Bildes in Flugrichtung</translation>
    </message>
    <message>
      <source>Angles</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <source>angles</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <source>Give either a photo list (INPUT) or a folder of images (FOLDER).</source>
      <translation>Geben Sie entweder eine Bildliste (INPUT) oder einen Bildordner (FOLDER) an.</translation>
    </message>
    <message>
      <source>images are read</source>
      <translation>es werden Bilder gelesen</translation>
    </message>
    <message>
      <source>some photos are not on the Earth. Check CRS and AXIS_ORDER.</source>
      <translation>einige Bilder liegen nicht auf der Erde. Prüfen Sie das KBS und AXIS_ORDER.</translation>
    </message>
    <message>
      <source>Photo list or exterior orientations</source>
      <translation>Bildliste oder äußere Orientierungen</translation>
    </message>
    <message>
      <source>Or a folder of images</source>
      <translation>Oder ein Bildordner</translation>
    </message>
    <message>
      <source>JPEG, TIFF or DNG, with its subfolders. Only headers are read.</source>
      <translation>JPEG, TIFF oder DNG, mit Unterordnern. Nur die Dateiköpfe werden gelesen.</translation>
    </message>
    <message>
      <source>In the order flown. Yaw counts from true north, and pitch from the nadir.</source>
      <translation>In Flugreihenfolge. Der Gierwinkel zählt ab geographisch Nord, der Nickwinkel ab dem Nadir.</translation>
    </message>
    <message>
      <source>Height above the take-off place (m)</source>
      <translation>Höhe über dem Startplatz (m)</translation>
    </message>
    <message>
      <source>Roll (°)</source>
      <translation>Rollwinkel (°)</translation>
    </message>
    <message>
      <source>Image x runs along the track</source>
      <translation>Bild-x läuft in Flugrichtung</translation>
    </message>
    <message>
      <source>Read {photos} in {strips}.</source>
      <translation>{photos} in {strips} gelesen.</translation>
    </message>
    <message>
      <source>Convention of the angles</source>
      <translation>Art der Winkel</translation>
    </message>
    <message>
      <source>Detected from the format, the headings and the track. Angles whose convention cannot be told are not used.</source>
      <translation>Erkannt aus Format, Überschriften und Flugweg. Winkel unklarer Art werden nicht genutzt.</translation>
    </message>
    <message>
      <source>1 photo</source>
      <translation>1 Bild</translation>
    </message>
    <message>
      <source>Plan flight lines</source>
      <translation>Fluglinien planen</translation>
    </message>
    <message>
      <source>Lays strips over polygons or along a corridor's axis. With a DEM it fits their altitudes, spacing and photo centres to the ground, so that the GSD and the overlaps hold everywhere. It knows no obstacle that the DEM lacks, and plans no turns.</source>
      <translation>Legt Streifen über Polygone oder entlang einer Korridorachse. Mit einem DGM werden Flughöhen, Abstände und Bildmitten dem Gelände angepasst, sodass Bodenauflösung und Überdeckungen überall halten. Hindernisse, die dem DGM fehlen, sind nicht bekannt, und Kurven werden nicht geplant.</translation>
    </message>
    <message>
      <source>INPUT holds a corridor's axis</source>
      <translation>INPUT enthält eine Korridorachse</translation>
    </message>
    <message>
      <source>only a prediction needs that</source>
      <translation>nur eine Vorhersage braucht das</translation>
    </message>
    <message>
      <source>INPUT holds polygons</source>
      <translation>INPUT enthält Polygone</translation>
    </message>
    <message>
      <source>Area or corridor axis</source>
      <translation>Gebiet oder Korridorachse</translation>
    </message>
    <message>
      <source>Polygons, with holes and parts; or lines.</source>
      <translation>Polygone, auch mit Löchern und Teilen; oder Linien.</translation>
    </message>
    <message>
      <source>On the lowest ground. It sets the flying height, in place of HEIGHT.</source>
      <translation>Am tiefsten Gelände. Sie bestimmt die Flughöhe, anstelle von HEIGHT.</translation>
    </message>
    <message>
      <source>In any CRS. HEIGHT is then the greatest above the ground. Empty: flat ground.</source>
      <translation>In beliebigem KBS. HEIGHT ist dann die größte Höhe über Grund. Leer: ebenes Gelände.</translation>
    </message>
    <message>
      <source>The share of a strip's width that the next strip also covers (side lap).</source>
      <translation>Der Anteil der Streifenbreite, den auch der nächste Streifen zeigt.</translation>
    </message>
    <message>
      <source>How many, evenly spread.</source>
      <translation>Wie viele, gleichmäßig verteilt.</translation>
    </message>
    <message>
      <source>Corridor width (m)</source>
      <translation>Korridorbreite (m)</translation>
    </message>
    <message>
      <source>For an axis. Empty: a single strip along it.</source>
      <translation>Für eine Achse. Leer: ein einzelner Streifen.</translation>
    </message>
    <message>
      <source>{label} has no line with a length.</source>
      <translation>{label} hat keine Linie mit einer Länge.</translation>
    </message>
    <message>
      <source>That would be {count:,.0f} photos, and the limit is {limit:,}. Increase HEIGHT or GSD, decrease the overlaps, or split the area.</source>
      <translation>Das wären {count:,.0f} Bilder, die Grenze ist {limit:,}. Erhöhen Sie HEIGHT oder die Bodenauflösung, verringern Sie die Überdeckungen, oder teilen Sie das Gebiet.</translation>
    </message>
    <message>
      <source>Suggest control points</source>
      <translation>Passpunkte vorschlagen</translation>
    </message>
    <message>
      <source>Says how many ground control points (GCPs) are needed, and where. Give a target to get the fewest points that meet it, or a number of points to get their best places. The new points add to any control that you have. Heights count only if there is a target in height.</source>
      <translation>Sagt, wie viele Passpunkte nötig sind, und wo. Mit einem Ziel erhalten Sie die wenigsten Punkte, die es erfüllen, mit einer Anzahl deren beste Orte. Die neuen Punkte ergänzen vorhandene. Höhen zählen nur, wenn es ein Höhenziel gibt.</translation>
    </message>
    <message>
      <source>worst error</source>
      <translation>Maximalfehler</translation>
    </message>
    <message>
      <source>{share} of the ground has no prediction. Add lines there, or narrow AREA.</source>
      <translation>Für {share} der Fläche gibt es keine Vorhersage. Ergänzen Sie dort Linien, oder verkleinern Sie AREA.</translation>
    </message>
    <message>
      <source>{sigma} in plan</source>
      <translation>{sigma} in der Lage</translation>
    </message>
    <message>
      <source>{sigma} in height</source>
      <translation>{sigma} in der Höhe</translation>
    </message>
    <message>
      <source>With {points} more, the {statistic} is {value}.</source>
      <translation>Kommen {points} hinzu, beträgt der {statistic} {value}.</translation>
    </message>
    <message>
      <source>The loss of one point can leave the block unfixed. Allow more points.</source>
      <translation>Der Ausfall eines Punkts kann den Block unbestimmt lassen. Erlauben Sie mehr Punkte.</translation>
    </message>
    <message>
      <source>The target is not reached.</source>
      <translation>Das Ziel wird nicht erreicht.</translation>
    </message>
    <message>
      <source>The target is not reached, since the flight does not determine the heights. {outcome} Allow more points, or give CANDIDATES inside the block and at its edge.</source>
      <translation>Das Ziel wird nicht erreicht, da der Flug die Höhen nicht bestimmt. {outcome} Erlauben Sie mehr Punkte, oder geben Sie CANDIDATES im Block und an seinem Rand an.</translation>
    </message>
    <message>
      <source>Where the error counts. Empty: all covered ground, fringe included.</source>
      <translation>Wo der Fehler zählt. Leer: die ganze abgedeckte Fläche samt Saum.</translation>
    </message>
    <message>
      <source>Number of new points</source>
      <translation>Anzahl der neuen Punkte</translation>
    </message>
    <message>
      <source>With a target, this is the most that may be used. Without a target or a number, 8 are placed.</source>
      <translation>Mit einem Ziel ist das die Höchstzahl. Ohne Ziel und Anzahl werden 8 gesetzt.</translation>
    </message>
    <message>
      <source>Suggested points</source>
      <translation>Vorgeschlagene Punkte</translation>
    </message>
    <message>
      <source>Ranked, each with the worst error once it is added.</source>
      <translation>Nach Rang, jeder mit dem größten Fehler nach seiner Hinzunahme.</translation>
    </message>
    <message>
      <source>Your points and the new ones, ready for a prediction.</source>
      <translation>Ihre Punkte und die neuen, bereit für eine Vorhersage.</translation>
    </message>
    <message>
      <source>Spread evenly, away from the control, and on the weakest ground too.</source>
      <translation>Gleichmäßig verteilt, abseits der Passpunkte, auch an den schwächsten Stellen.</translation>
    </message>
    <message>
      <source>Only the bundle has heights. Set MODEL to it, or clear TARGET_Z.</source>
      <translation>Nur die Bündelausgleichung hat Höhen. Stellen Sie MODEL darauf, oder leeren Sie TARGET_Z.</translation>
    </message>
    <message>
      <source>the output CHECKS is skipped</source>
      <translation>die Ausgabe CHECKS entfällt</translation>
    </message>
    <message>
      <source> After the loss of any one, it is {worst}.</source>
      <translation> Nach dem Ausfall eines beliebigen beträgt er {worst}.</translation>
    </message>
    <message>
      <source>Empty: as the ASPRS standards ask, which is 30 up to 1,000 km².</source>
      <translation>Leer: wie die ASPRS-Standards verlangen, also 30 bis 1.000 km².</translation>
    </message>
    <message>
      <source>The target is not reached. {outcome} Allow more points.</source>
      <translation>Das Ziel wird nicht erreicht. {outcome} Erlauben Sie mehr Punkte.</translation>
    </message>
    <message>
      <source>No number of points reaches the target: the best that can be had is about {best}. {outcome} Fly lower, add overlap, survey the control better, or narrow AREA.</source>
      <translation>Keine Zahl von Punkten erreicht das Ziel: Bestenfalls sind etwa {best} möglich. {outcome} Fliegen Sie tiefer, erhöhen Sie die Überdeckung, messen Sie die Passpunkte genauer, oder verkleinern Sie AREA.</translation>
    </message>
    <message>
      <source>Area survey between four corners (Finsterwalder)</source>
      <translation>Flächenaufnahme zwischen vier Ecken (Finsterwalder)</translation>
    </message>
    <message>
      <source>Predicts the error inside a rectangle of four control points, as Finsterwalder did in 1933: two frame chains along opposite sides, and cross chains clamped between them. The frames are clamped where the corners fix direction and scale, else hung. Flight lines are optional.</source>
      <translation>Sagt den Fehler in einem Rechteck aus vier Passpunkten voraus, wie Finsterwalder 1933: zwei Rahmenketten an gegenüberliegenden Seiten und dazwischen eingespannte Querketten. Die Rahmen sind eingespannt, wo die Ecken Richtung und Maßstab festlegen, sonst eingehängt. Fluglinien sind optional.</translation>
    </message>
    <message>
      <source>Frames run along</source>
      <translation>Rahmenketten entlang</translation>
    </message>
    <message>
      <source>Both: the area is flown both ways. Drawn lines that join the corners take precedence. A square's longer sides are those nearer to north-south.</source>
      <translation>Beide: Das Gebiet wird in beiden Richtungen beflogen. Gezeichnete Linien zwischen den Ecken gehen vor. Bei einem Quadrat gelten die eher nordsüdlichen Seiten als die längeren.</translation>
    </message>
    <message>
      <source>Area survey (Finsterwalder 1933)</source>
      <translation>Flächenaufnahme (Finsterwalder 1933)</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Rahmenketten</translation>
    </message>
    <message>
      <source>No two lines join the corners along opposite sides, so FRAME_SIDES decides.</source>
      <translation>Keine zwei Linien verbinden die Ecken an gegenüberliegenden Seiten, daher entscheidet FRAME_SIDES.</translation>
    </message>
    <message>
      <source>the drawn lines show the frames</source>
      <translation>die gezeichneten Linien zeigen die Rahmenketten</translation>
    </message>
    <message>
      <source>longer sides</source>
      <translation>längere Seiten</translation>
    </message>
    <message>
      <source>shorter sides</source>
      <translation>kürzere Seiten</translation>
    </message>
    <message>
      <source>both</source>
      <translation>beide</translation>
    </message>
    <message>
      <source>The two ways of flying are averaged as if independent.</source>
      <translation>Die beiden Flugrichtungen werden gemittelt, als wären sie unabhängig.</translation>
    </message>
    <message>
      <source>Block accuracy in plan (large blocks)</source>
      <translation>Lagegenauigkeit eines Blocks (große Blöcke)</translation>
    </message>
    <message>
      <source>Predicts the error in plan with all flight lines adjusted together: crossings, side overlap, control and GNSS. It serves any drawn lines, up to 250,000 photos.</source>
      <translation>Sagt den Lagefehler bei gemeinsamer Ausgleichung aller Fluglinien voraus: Kreuzungen, Querüberdeckung, Passpunkte und GNSS. Für beliebige gezeichnete Linien, bis 250.000 Bilder.</translation>
    </message>
    <message>
      <source>Accuracy in plan and height (start here)</source>
      <translation>Genauigkeit in Lage und Höhe (hier beginnen)</translation>
    </message>
    <message>
      <source>Predicts the horizontal and vertical accuracy of a drone or aircraft survey, from a bundle adjustment (aerial triangulation) of its photos. Choose your flight lines, or flown photos, and your ground control points. Lines that you drew yourself also need the camera and the flying height. With RTK, PPK or airborne GNSS, also give the accuracy of the camera positions.</source>
      <translation>Sagt die Lage- und Höhengenauigkeit einer Befliegung mit Drohne oder Flugzeug aus der Bündelblockausgleichung (Aerotriangulation) ihrer Bilder voraus. Wählen Sie Ihre Fluglinien oder geflogenen Bilder und Ihre Passpunkte. Selbst gezeichnete Linien brauchen auch Kamera und Flughöhe. Geben Sie bei RTK, PPK oder Flugzeug-GNSS auch die Genauigkeit der Kamerapositionen an.</translation>
    </message>
    <message>
      <source>RMSE at check points in plan: the low end of its 90% range (m)</source>
      <translation>RMSE an Kontrollpunkten in der Lage: unteres Ende der 90%-Spanne (m)</translation>
    </message>
    <message>
      <source>The high end in plan (m)</source>
      <translation>Das obere Ende in der Lage (m)</translation>
    </message>
    <message>
      <source>The low end in height (m)</source>
      <translation>Das untere Ende in der Höhe (m)</translation>
    </message>
    <message>
      <source>The high end in height (m)</source>
      <translation>Das obere Ende in der Höhe (m)</translation>
    </message>
    <message>
      <source>Share within the target in height</source>
      <translation>Anteil innerhalb des Höhenziels</translation>
    </message>
    <message>
      <source>Share within all targets at once</source>
      <translation>Anteil innerhalb aller Ziele zugleich</translation>
    </message>
    <message>
      <source>Whether the flight determines the heights</source>
      <translation>Ob der Flug die Höhen bestimmt</translation>
    </message>
    <message>
      <source>Chain errors, each line on its own (Finsterwalder)</source>
      <translation>Kettenfehler, jede Linie für sich (Finsterwalder)</translation>
    </message>
    <message>
      <source>Predicts the error along each flight line from its own control, by Finsterwalder's laws of 1933. Use it for a corridor or a single strip. Each line needs two control points within half a strip width, or one that also fixes direction and scale.</source>
      <translation>Sagt den Fehler entlang jeder Fluglinie aus ihren eigenen Passpunkten voraus, nach Finsterwalders Gesetzen von 1933. Für einen Korridor oder Einzelstreifen. Jede Linie braucht zwei Passpunkte innerhalb der halben Streifenbreite, oder einen, der auch Richtung und Maßstab festlegt.</translation>
    </message>
    <message>
      <source>Junctions</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <source>Points where lines meet or cross, with the weighted mean of their errors.</source>
      <translation>Punkte, an denen sich Linien treffen oder kreuzen, mit dem gewichteten Mittel ihrer Fehler.</translation>
    </message>
    <message>
      <source>Chain laws (Finsterwalder 1933), each line on its own</source>
      <translation>Kettengesetze (Finsterwalder 1933), jede Linie für sich</translation>
    </message>
    <message>
      <source>Compare many blocks</source>
      <translation>Viele Blöcke vergleichen</translation>
    </message>
    <message>
      <source>Predicts each block of a layer on its own, and lists them in a table. A field of the lines says which block they belong to. Control that has the same field and values is split too; where that field is empty, it serves all. A block that fails keeps its row, with the reason.</source>
      <translation>Rechnet jeden Block eines Layers für sich und listet sie in einer Tabelle. Ein Feld der Linien nennt ihren Block. Passpunkte mit demselben Feld und denselben Werten werden ebenso aufgeteilt; ist das Feld leer, dienen sie allen. Ein Block, der scheitert, behält seine Zeile, mit dem Grund.</translation>
    </message>
    <message>
      <source>Blocks compared</source>
      <translation>Verglichene Blöcke</translation>
    </message>
    <message>
      <source>Folder for each block's results</source>
      <translation>Ordner für die Ergebnisse jedes Blocks</translation>
    </message>
    <message>
      <source>The chain network cannot check TARGET_Z.</source>
      <translation>Das Kettennetz kann TARGET_Z nicht prüfen.</translation>
    </message>
    <message>
      <source>Block</source>
      <translation>Block</translation>
    </message>
    <message>
      <source>Lines, or photos</source>
      <translation>Linien oder Bilder</translation>
    </message>
    <message>
      <source>Share within all targets</source>
      <translation>Anteil innerhalb aller Ziele</translation>
    </message>
    <message>
      <source>All targets are met</source>
      <translation>Alle Ziele sind erfüllt</translation>
    </message>
    <message>
      <source>Share within the target in plan</source>
      <translation>Anteil innerhalb des Lageziels</translation>
    </message>
    <message>
      <source>Field that names the block</source>
      <translation>Feld, das den Block nennt</translation>
    </message>
    <message>
      <source>Lines with the same value form one block.</source>
      <translation>Linien mit demselben Wert bilden einen Block.</translation>
    </message>
    <message>
      <source>A row for each block, the worst first.</source>
      <translation>Eine Zeile je Block, der schlechteste zuerst.</translation>
    </message>
    <message>
      <source>Gets a GeoPackage and a GeoTIFF named after each block.</source>
      <translation>Erhält je Block ein GeoPackage und ein GeoTIFF mit dessen Namen.</translation>
    </message>
    <message>
      <source>There are {count:,} blocks, and the limit is {limit:,}. Check BLOCK_FIELD.</source>
      <translation>Es sind {count:,} Blöcke, die Grenze ist {limit:,}. Prüfen Sie BLOCK_FIELD.</translation>
    </message>
    <message>
      <source>Control of blocks that have no lines is not used: {names}.</source>
      <translation>Passpunkte von Blöcken ohne Linien werden nicht genutzt: {names}.</translation>
    </message>
    <message>
      <source>Block {name}</source>
      <translation>Block {name}</translation>
    </message>
    <message>
      <source>Block {name} failed: {reason}</source>
      <translation>Block {name} ist gescheitert: {reason}</translation>
    </message>
    <message>
      <source>Triangle chain along an axis (Buchholtz)</source>
      <translation>Dreieckskette entlang einer Achse (Buchholtz)</translation>
    </message>
    <message>
      <source>Lays out Buchholtz's chain of triangles, whose sides are rhombus chains, from an error-free base at the start of each line. It gives the lines to fly, the errors at the net points, and the gain over a single chain.</source>
      <translation>Legt Buchholtz' Dreieckskette, deren Seiten Rautenketten sind, ab einer fehlerfreien Basis am Anfang jeder Linie. Liefert die Fluglinien, die Fehler an den Netzpunkten und den Gewinn gegenüber einer einzelnen Kette.</translation>
    </message>
    <message>
      <source>Triangle chain (Buchholtz 1936)</source>
      <translation>Dreieckskette (Buchholtz 1936)</translation>
    </message>
    <message>
      <source>Axis (feature id)</source>
      <translation>Achse (Objekt-ID)</translation>
    </message>
    <message>
      <source>Net point</source>
      <translation>Netzpunkt</translation>
    </message>
    <message>
      <source>Distance from the base (m)</source>
      <translation>Entfernung von der Basis (m)</translation>
    </message>
    <message>
      <source>Error of a single chain (m)</source>
      <translation>Fehler einer einzelnen Kette (m)</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Achse</translation>
    </message>
    <message>
      <source>Drawn from the base outwards.</source>
      <translation>Von der Basis aus gezeichnet.</translation>
    </message>
    <message>
      <source>From one photo to the next.</source>
      <translation>Von einem Bild zum nächsten.</translation>
    </message>
    <message>
      <source>Angle error μ (″)</source>
      <translation>Winkelfehler μ (″)</translation>
    </message>
    <message>
      <source>Of one angle in a photo.</source>
      <translation>Eines Winkels in einem Bild.</translation>
    </message>
    <message>
      <source>Bases to a triangle's side (n)</source>
      <translation>Basen je Dreiecksseite (n)</translation>
    </message>
    <message>
      <source>Empty: the best for the longest line.</source>
      <translation>Leer: die beste Zahl für die längste Linie.</translation>
    </message>
    <message>
      <source>The sides and diagonals.</source>
      <translation>Die Seiten und Diagonalen.</translation>
    </message>
    <message>
      <source>The best n</source>
      <translation>Das beste n</translation>
    </message>
    <message>
      <source>Share by which the worst error is below a single chain's</source>
      <translation>Anteil, um den der größte Fehler unter dem einer einzelnen Kette liegt</translation>
    </message>
    <message>
      <source>n = {links} (best: {best}), sides of {side}, angle error {angle:g}″; worst error {worst}, against {single} for a single chain</source>
      <translation>n = {links} (bestes: {best}), Seiten von {side}, Winkelfehler {angle:g}″; größter Fehler {worst}, gegenüber {single} bei einer einzelnen Kette</translation>
    </message>
    <message>
      <source>Sides of {side} give {count:,.0f} net points. The limits are 500 km and {limit:,}. Change BASE or LINKS.</source>
      <translation>Seiten von {side} ergeben {count:,.0f} Netzpunkte. Die Grenzen sind 500 km und {limit:,}. Ändern Sie BASE oder LINKS.</translation>
    </message>
    <message>
      <source>{lines}: not stretched, so the errors are only a guide.</source>
      <translation>{lines}: nicht gestreckt, die Fehler sind daher nur ein Anhalt.</translation>
    </message>
    <message>
      <source>Correct it, or remove it.</source>
      <translation>Berichtigen oder entfernen Sie das.</translation>
    </message>
    <message>
      <source>Write text in quotation marks.</source>
      <translation>Schreiben Sie Text in Anführungszeichen.</translation>
    </message>
    <message>
      <source>Move it under “inputs”.</source>
      <translation>Verschieben Sie ihn unter „inputs“.</translation>
    </message>
    <message>
      <source>Write “{key}”, if that is meant.</source>
      <translation>Schreiben Sie „{key}“, falls das gemeint ist.</translation>
    </message>
    <message>
      <source>Write true or false.</source>
      <translation>Schreiben Sie true oder false.</translation>
    </message>
    <message>
      <source>Choose one of: {options}.</source>
      <translation>Wählen Sie eines von: {options}.</translation>
    </message>
    <message>
      <source>The shipped profiles are: {names}.</source>
      <translation>Mitgelieferte Profile: {names}.</translation>
    </message>
    <message>
      <source>it has no names and values under “inputs”. Write it like {example}.</source>
      <translation>sie hat unter „inputs“ keine Namen und Werte. Schreiben Sie sie wie {example}.</translation>
    </message>
    <message>
      <source>Give a number from {low:g} to {high:g}, without a unit.</source>
      <translation>Geben Sie eine Zahl von {low:g} bis {high:g} an, ohne Einheit.</translation>
    </message>
    <message>
      <source>no algorithm has an input “{key}”. {cure}</source>
      <translation>kein Algorithmus hat eine Eingabe „{key}“. {cure}</translation>
    </message>
    <message>
      <source>it is not JSON ({reason}). Write a profile like {example}.</source>
      <translation>das ist kein JSON ({reason}). Schreiben Sie ein Profil wie {example}.</translation>
    </message>
    <message>
      <source>a profile has no key “{key}”. {cure}</source>
      <translation>ein Profil hat keinen Schlüssel „{key}“. {cure}</translation>
    </message>
    <message>
      <source>“{key}” is {value}. {cure}</source>
      <translation>„{key}“ ist {value}. {cure}</translation>
    </message>
    <message>
      <source>the key “{key}” stands twice. Remove one.</source>
      <translation>der Schlüssel „{key}“ steht doppelt. Entfernen Sie einen.</translation>
    </message>
    <message>
      <source>, provided that the survey is twice as accurate: give SURVEY_SIGMA</source>
      <translation>, sofern die Kontrollmessung doppelt so genau ist: Geben Sie SURVEY_SIGMA an</translation>
    </message>
    <message>
      <source>France, arrêté of 16 September 2003</source>
      <translation>Frankreich, Erlass vom 16. September 2003</translation>
    </message>
    <message>
      <source>Statistic</source>
      <translation>Maß</translation>
    </message>
    <message>
      <source>the RMSE, since check points show no sigma</source>
      <translation>der RMSE, da Kontrollpunkte keine Standardabweichung zeigen</translation>
    </message>
    <message>
      <source>The {statistic} {where}, {value}, misses the target of {target}.</source>
      <translation>Der {statistic} {where}, {value}, verfehlt das Ziel von {target}.</translation>
    </message>
    <message>
      <source>the finest classes that pass are {classes}</source>
      <translation>die feinsten erfüllten Klassen sind {classes}</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>Ziele</translation>
    </message>
    <message>
      <source>check points show no sigma</source>
      <translation>Kontrollpunkte zeigen keine Standardabweichung</translation>
    </message>
    <message>
      <source>The {statistic} {where}, {value}, meets the target of {target}.</source>
      <translation>Der {statistic} {where}, {value}, hält das Ziel von {target} ein.</translation>
    </message>
    <message>
      <source>The target in height is not met, since no point has a height.</source>
      <translation>Das Höhenziel ist nicht erfüllt, da kein Punkt eine Höhe hat.</translation>
    </message>
    <message>
      <source>in 3D</source>
      <translation>in 3D</translation>
    </message>
    <message>
      <source>Accuracy report (PDF)</source>
      <translation>Genauigkeitsbericht (PDF)</translation>
    </message>
    <message>
      <source>Makes a report from the results of any prediction: verdict and map, profiles, standards, assumptions and a table of lines. It adds an editable print layout to the project, and never replaces an earlier one.</source>
      <translation>Erstellt aus den Ergebnissen jeder Vorhersage einen Bericht: Urteil und Karte, Profile, Standards, Annahmen und eine Tabelle der Linien. Fügt dem Projekt ein bearbeitbares Drucklayout hinzu und ersetzt nie ein früheres.</translation>
    </message>
    <message>
      <source>the prediction has a target of its own</source>
      <translation>die Vorhersage hat ein eigenes Ziel</translation>
    </message>
    <message>
      <source>As a prediction wrote them: their metadata holds the assumptions.</source>
      <translation>Wie eine Vorhersage sie schrieb: Ihre Metadaten enthalten die Annahmen.</translation>
    </message>
    <message>
      <source>Of the same prediction.</source>
      <translation>Derselben Vorhersage.</translation>
    </message>
    <message>
      <source>From “Check the coverage”. It gets a page.</source>
      <translation>Aus „Abdeckung prüfen“. Es erhält eine Seite.</translation>
    </message>
    <message>
      <source>To draw on the map.</source>
      <translation>Zur Darstellung in der Karte.</translation>
    </message>
    <message>
      <source>To draw on the map, labelled by their field name.</source>
      <translation>Zur Darstellung in der Karte, beschriftet mit ihrem Feld name.</translation>
    </message>
    <message>
      <source>Background map</source>
      <translation>Hintergrundkarte</translation>
    </message>
    <message>
      <source>Any layer, drawn under the map as it is styled.</source>
      <translation>Ein beliebiger Layer, in seinem Stil unter die Karte gelegt.</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Titel</translation>
    </message>
    <message>
      <source>Printed as typed.</source>
      <translation>Wird gedruckt wie eingegeben.</translation>
    </message>
    <message>
      <source>Flight plan</source>
      <translation>Flugplan</translation>
    </message>
    <message>
      <source>The PDF.</source>
      <translation>Die PDF-Datei.</translation>
    </message>
    <message>
      <source>PDF files (*.pdf)</source>
      <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
      <source>Name of the layout in the project</source>
      <translation>Name des Layouts im Projekt</translation>
    </message>
    <message>
      <source>{label} must hold 1 to {limit} polygons. Choose such a layer, or filter it.</source>
      <translation>{label} muss 1 bis {limit} Polygone enthalten. Wählen Sie einen solchen Layer, oder filtern Sie ihn.</translation>
    </message>
    <message>
      <source>{label} is not of the design that the ellipses predict. Choose its own.</source>
      <translation>{label} gehört nicht zu dem Entwurf, den die Ellipsen vorhersagen. Wählen Sie die zugehörige Tabelle.</translation>
    </message>
    <message>
      <source>Of the same prediction. It gets a table, and marks the control on the map.</source>
      <translation>Derselben Vorhersage. Sie erhält eine Tabelle und kennzeichnet die Passpunkte in der Karte.</translation>
    </message>
    <message>
      <source>From “Compare ways to improve a plan”. Shown where a target is missed.</source>
      <translation>Aus „Verbesserungen eines Plans vergleichen“. Gezeigt, wenn ein Ziel verfehlt wird.</translation>
    </message>
    <message>
      <source>From “Design the cheapest survey”. They make the report that of a tender.</source>
      <translation>Aus „Günstigste Befliegung entwerfen“. Damit wird der Bericht zu dem einer Ausschreibung.</translation>
    </message>
    <message>
      <source>Map sheets</source>
      <translation>Kartenblätter</translation>
    </message>
    <message>
      <source>Polygons. Each gets a page of an atlas, under its field name.</source>
      <translation>Polygone. Jedes erhält eine Atlasseite, unter seinem Feld name.</translation>
    </message>
    <message>
      <source>Layout template</source>
      <translation>Layoutvorlage</translation>
    </message>
    <message>
      <source>Your own .qpt. Its items are filled by their ids.</source>
      <translation>Ihre eigene .qpt-Datei. Ihre Elemente werden nach ihren IDs gefüllt.</translation>
    </message>
    <message>
      <source>Layout templates (*.qpt *.QPT)</source>
      <translation>Layoutvorlagen (*.qpt *.QPT)</translation>
    </message>
    <message>
      <source>{label} has no ellipses, or has lost fields ({names}). Predict again.</source>
      <translation>{label} hat keine Ellipsen oder hat Felder verloren ({names}). Rechnen Sie die Vorhersage neu.</translation>
    </message>
    <message>
      <source>{label} lacks some of the fields {names}. Choose the output of that name.</source>
      <translation>{label} fehlen einige der Felder {names}. Wählen Sie die gleichnamige Ausgabe.</translation>
    </message>
    <message>
      <source>{label} is of another prediction than the ellipses. Choose their own.</source>
      <translation>{label} gehört zu einer anderen Vorhersage als die Ellipsen. Wählen Sie das zugehörige.</translation>
    </message>
    <message>
      <source>Check points against the prediction</source>
      <translation>Kontrollpunkte mit der Vorhersage vergleichen</translation>
    </message>
    <message>
      <source>Compares check points surveyed in the field with the same points measured in the product, joined by name. It gives error vectors, RMSE, bias and blunders, and the ASPRS accuracy class if all its conditions hold. With the accuracy raster it also gives the ratio of the measured to the predicted error. Blunders are named. They stay in the RMSE over all points and in the ASPRS figures, and are left out of the rest.</source>
      <translation>Vergleicht im Feld gemessene Kontrollpunkte über ihre Namen mit denselben Punkten im Produkt. Liefert Fehlervektoren, RMSE, systematische und grobe Fehler sowie die ASPRS-Klasse, wenn alle ihre Bedingungen gelten. Mit dem Genauigkeitsraster auch das Verhältnis von gemessenem zu vorhergesagtem Fehler. Grobe Fehler werden genannt. Sie bleiben im RMSE aller Punkte und in den ASPRS-Werten und entfallen im Übrigen.</translation>
    </message>
    <message>
      <source>For all points, blunders included. Empty: that of the prediction.</source>
      <translation>Für alle Punkte, samt groben Fehlern. Leer: wie in der Vorhersage.</translation>
    </message>
    <message>
      <source>Heights come from a field z in metres, or else from the geometry.</source>
      <translation>Höhen stammen aus einem Feld z in Metern, sonst aus der Geometrie.</translation>
    </message>
    <message>
      <source>Map, table and figures.</source>
      <translation>Karte, Tabelle und Kennwerte.</translation>
    </message>
    <message>
      <source> (a significant bias)</source>
      <translation> (signifikant systematisch)</translation>
    </message>
    <message>
      <source> (not tested for bias)</source>
      <translation> (nicht auf Systematik geprüft)</translation>
    </message>
    <message>
      <source>. The survey's own error is not in them: give SURVEY_SIGMA</source>
      <translation>. Der Fehler der Kontrollmessung fehlt darin: Geben Sie SURVEY_SIGMA an</translation>
    </message>
    <message>
      <source>ASPRS RMSE, all points</source>
      <translation>ASPRS-RMSE, alle Punkte</translation>
    </message>
    <message>
      <source>Error vectors</source>
      <translation>Fehlervektoren</translation>
    </message>
    <message>
      <source>RMSE in plan (m)</source>
      <translation>RMSE der Lage (m)</translation>
    </message>
    <message>
      <source>RMSE in height (m)</source>
      <translation>RMSE der Höhe (m)</translation>
    </message>
    <message>
      <source>Measured over predicted in plan, without a significant bias</source>
      <translation>Gemessen durch vorhergesagt in der Lage, ohne signifikante Systematik</translation>
    </message>
    <message>
      <source>Lower end of its 95% interval</source>
      <translation>Unteres Ende seines 95%-Intervalls</translation>
    </message>
    <message>
      <source>Upper end of its 95% interval</source>
      <translation>Oberes Ende seines 95%-Intervalls</translation>
    </message>
    <message>
      <source>The same factor with the bias</source>
      <translation>Derselbe Faktor mit der Systematik</translation>
    </message>
    <message>
      <source>Measured over predicted in height, without a significant bias</source>
      <translation>Gemessen durch vorhergesagt in der Höhe, ohne signifikante Systematik</translation>
    </message>
    <message>
      <source>Mean error east (m)</source>
      <translation>Mittlere Abweichung Ost (m)</translation>
    </message>
    <message>
      <source>Mean error north (m)</source>
      <translation>Mittlere Abweichung Nord (m)</translation>
    </message>
    <message>
      <source>Mean error in height (m)</source>
      <translation>Mittlere Abweichung in der Höhe (m)</translation>
    </message>
    <message>
      <source>Number of blunders</source>
      <translation>Anzahl grober Fehler</translation>
    </message>
    <message>
      <source>RMSE in plan, with the blunders (m)</source>
      <translation>RMSE der Lage, mit groben Fehlern (m)</translation>
    </message>
    <message>
      <source>RMSE in height, with the blunders (m)</source>
      <translation>RMSE der Höhe, mit groben Fehlern (m)</translation>
    </message>
    <message>
      <source>ASPRS RMSE in plan: all points, and the survey's error (m)</source>
      <translation>ASPRS-RMSE der Lage: alle Punkte, samt Fehler der Kontrollmessung (m)</translation>
    </message>
    <message>
      <source>ASPRS RMSE in height (m)</source>
      <translation>ASPRS-RMSE der Höhe (m)</translation>
    </message>
    <message>
      <source>ASPRS RMSE in three dimensions (m)</source>
      <translation>ASPRS-RMSE in drei Dimensionen (m)</translation>
    </message>
    <message>
      <source>The chosen statistic in plan, of all points (m)</source>
      <translation>Das gewählte Maß in der Lage, aller Punkte (m)</translation>
    </message>
    <message>
      <source>Finest class in plan by France's test of 2003 (m)</source>
      <translation>Feinste Lageklasse nach Frankreichs Prüfung von 2003 (m)</translation>
    </message>
    <message>
      <source>The same in height (m)</source>
      <translation>Dasselbe in der Höhe (m)</translation>
    </message>
    <message>
      <source>The same in three dimensions (m)</source>
      <translation>Dasselbe in drei Dimensionen (m)</translation>
    </message>
    <message>
      <source>All points are control points of the prediction, and control checks nothing. Survey points that stay out of the adjustment, or leave RASTER empty.</source>
      <translation>Alle Punkte sind Passpunkte der Vorhersage, und Passpunkte kontrollieren nichts. Messen Sie Punkte, die nicht in die Ausgleichung eingehen, oder lassen Sie RASTER leer.</translation>
    </message>
    <message>
      <source>The test for bias cannot be made, nor the factor's interval given: the raster lacks the joint covariance. Predict again, with the bundle or the chain network.</source>
      <translation>Weder der Test auf Systematik noch das Intervall des Faktors ist möglich: Dem Raster fehlt die gemeinsame Kovarianz. Rechnen Sie neu, mit der Bündelausgleichung oder dem Kettennetz.</translation>
    </message>
    <message>
      <source>RMSE {rmse} from {points}, mean {bias}</source>
      <translation>RMSE {rmse} ({points}), Mittel {bias}</translation>
    </message>
    <message>
      <source>Predicted in plan (m)</source>
      <translation>Vorhergesagt in der Lage (m)</translation>
    </message>
    <message>
      <source>Predicted in height (m)</source>
      <translation>Vorhergesagt in der Höhe (m)</translation>
    </message>
    <message>
      <source>Blunder</source>
      <translation>Grober Fehler</translation>
    </message>
    <message>
      <source>Surveyed points</source>
      <translation>Im Feld gemessene Punkte</translation>
    </message>
    <message>
      <source>Measured points</source>
      <translation>Im Produkt gemessene Punkte</translation>
    </message>
    <message>
      <source>The same points in the product.</source>
      <translation>Dieselben Punkte im Produkt.</translation>
    </message>
    <message>
      <source>Field with the names</source>
      <translation>Feld mit den Namen</translation>
    </message>
    <message>
      <source>In both layers. Empty: name.</source>
      <translation>In beiden Layern. Leer: name.</translation>
    </message>
    <message>
      <source>Of the prediction to be checked.</source>
      <translation>Der zu prüfenden Vorhersage.</translation>
    </message>
    <message>
      <source>Accuracy of the surveyed points (m)</source>
      <translation>Genauigkeit der Kontrollmessung (m)</translation>
    </message>
    <message>
      <source>Per plan coordinate. It is taken out before measured and predicted errors are compared, and added to the ASPRS RMSE. No class is claimed without it. A field sigma overrides it.</source>
      <translation>Je Lagekoordinate. Sie wird vor dem Vergleich gemessener und vorhergesagter Fehler abgezogen und dem ASPRS-RMSE zugeschlagen. Ohne sie wird keine Klasse genannt. Ein Feld sigma übersteuert sie.</translation>
    </message>
    <message>
      <source>Drawn enlarged.</source>
      <translation>Vergrößert gezeichnet.</translation>
    </message>
    <message>
      <source>Whether the targets pass as classes of France's test</source>
      <translation>Ob die Ziele als Klassen der französischen Prüfung erfüllt sind</translation>
    </message>
    <message>
      <source>; {factor} times the prediction</source>
      <translation>; das {factor}-Fache der Vorhersage</translation>
    </message>
    <message>
      <source>, or {value:.2f} with the bias</source>
      <translation>, oder {value:.2f} mit der Systematik</translation>
    </message>
    <message>
      <source>Left out, since they are control points of the prediction: {names}.</source>
      <translation>Ausgelassen, da sie Passpunkte der Vorhersage sind: {names}.</translation>
    </message>
    <message>
      <source>The raster has no prediction at: {names}.</source>
      <translation>Das Raster hat keine Vorhersage bei: {names}.</translation>
    </message>
    <message>
      <source>Likely blunders {where}, left out: {names}. With them the RMSE is {rmse}.</source>
      <translation>Wahrscheinlich grobe Fehler {where}, ausgelassen: {names}. Mit ihnen beträgt der RMSE {rmse}.</translation>
    </message>
    <message>
      <source>With {points}, this is no test by the ASPRS standards, which ask for 30.</source>
      <translation>Nur {points}: Das ist keine Prüfung nach den ASPRS-Standards, die 30 verlangen.</translation>
    </message>
    <message>
      <source>From the field.</source>
      <translation>Aus dem Feld.</translation>
    </message>
    <message>
      <source>Empty: twice that in plan. A field sigma_z overrides it.</source>
      <translation>Leer: das Doppelte der Lage. Ein Feld sigma_z übersteuert sie.</translation>
    </message>
    <message>
      <source>ASPRS class {where}</source>
      <translation>ASPRS-Klasse {where}</translation>
    </message>
    <message>
      <source>At 95%, from all points.</source>
      <translation>Bei 95%, aus allen Punkten.</translation>
    </message>
    <message>
      <source>RMSE in plan, without blunders</source>
      <translation>RMSE der Lage, ohne grobe Fehler</translation>
    </message>
    <message>
      <source>RMSE in height, without blunders</source>
      <translation>RMSE der Höhe, ohne grobe Fehler</translation>
    </message>
    <message>
      <source>likely blunders</source>
      <translation>wahrscheinlich grobe Fehler</translation>
    </message>
    <message>
      <source>Measured against predicted</source>
      <translation>Gemessen gegen vorhergesagt</translation>
    </message>
    <message>
      <source>Figures, and those of the standards</source>
      <translation>Kennwerte, auch nach den Standards</translation>
    </message>
    <message>
      <source>Findings and limits</source>
      <translation>Befunde und Grenzen</translation>
    </message>
    <message>
      <source>Errors, measured less surveyed</source>
      <translation>Abweichungen, Produkt minus Feld</translation>
    </message>
    <message>
      <source>Check points, evaluated by Flight Accuracy.</source>
      <translation>Kontrollpunkte, ausgewertet mit Flight Accuracy.</translation>
    </message>
    <message>
      <source>A significant bias.</source>
      <translation>Signifikant systematisch.</translation>
    </message>
    <message>
      <source>Within what the prediction allows.</source>
      <translation>Im Rahmen der Vorhersage.</translation>
    </message>
    <message>
      <source>Not tested for bias.</source>
      <translation>Nicht auf Systematik geprüft.</translation>
    </message>
    <message>
      <source> Outside its range here: the two RMSEs differ by more than 0.6 to 1.</source>
      <translation> Hier außerhalb des Geltungsbereichs: Die beiden RMSE unterscheiden sich um mehr als 0,6 zu 1.</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Ost</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Nord</translation>
    </message>
    <message>
      <source>In plan</source>
      <translation>Lage</translation>
    </message>
    <message>
      <source>Predicted plan</source>
      <translation>Vorhersage Lage</translation>
    </message>
    <message>
      <source>Predicted height</source>
      <translation>Vorhersage Höhe</translation>
    </message>
    <message>
      <source>{:.2f} (95%: {:.2f} to {:.2f})</source>
      <translation>{:.2f} (95%: {:.2f} bis {:.2f})</translation>
    </message>
    <message>
      <source>There is no prediction to compare with.</source>
      <translation>Es gibt keine Vorhersage zum Vergleich.</translation>
    </message>
    <message>
      <source>France: finest class in plan, height</source>
      <translation>Frankreich: feinste Klasse in Lage, Höhe</translation>
    </message>
    <message>
      <source>Arrêté of 16 September 2003: the mean, and two thresholds.</source>
      <translation>Erlass vom 16. September 2003: das Mittel und zwei Schwellen.</translation>
    </message>
    <message>
      <source>NSSDA horizontal accuracy</source>
      <translation>NSSDA-Lagegenauigkeit</translation>
    </message>
    <message>
      <source>It meets the {size}-cm class.</source>
      <translation>Die {size}-cm-Klasse ist erfüllt.</translation>
    </message>
    <message>
      <source>The error {where} is {factor} times the prediction.</source>
      <translation>Der Fehler {where} ist das {factor}-Fache der Vorhersage.</translation>
    </message>
    <message>
      <source>Measured accuracy, from {count} points.</source>
      <translation>Gemessene Genauigkeit, aus {count} Punkten.</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Maß</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>Ermittelt</translation>
    </message>
    <message>
      <source>Rule and source</source>
      <translation>Regel und Quelle</translation>
    </message>
    <message>
      <source>Blunders stay in.</source>
      <translation>Grobe Fehler bleiben enthalten.</translation>
    </message>
    <message>
      <source>ASPRS RMSE in 3D</source>
      <translation>ASPRS-RMSE in 3D</translation>
    </message>
    <message>
      <source>ASPRS standards, edition 2, version 2 (2024).</source>
      <translation>ASPRS-Standards, Ausgabe 2, Version 2 (2024).</translation>
    </message>
    <message>
      <source>NSSDA vertical accuracy</source>
      <translation>NSSDA-Höhengenauigkeit</translation>
    </message>
    <message>
      <source>No class can be claimed. For that of {size} cm, {objections}.</source>
      <translation>Keine Klasse lässt sich nennen. Für die von {size} cm gilt: {objections}.</translation>
    </message>
    <message>
      <source> It is no test by the NSSDA: {objections}.</source>
      <translation> Das ist keine Prüfung nach NSSDA: {objections}.</translation>
    </message>
    <message>
      <source>With the survey's own error. </source>
      <translation>Mit dem Fehler der Kontrollmessung. </translation>
    </message>
    <message>
      <source>blunder</source>
      <translation>grober Fehler</translation>
    </message>
    <message>
      <source>check point (no blunders)</source>
      <translation>Kontrollpunkt (ohne grobe Fehler)</translation>
    </message>
    <message>
      <source>as predicted</source>
      <translation>wie vorhergesagt</translation>
    </message>
    <message>
      <source>twice that</source>
      <translation>das Doppelte</translation>
    </message>
    <message>
      <source>Measured error {where}</source>
      <translation>Gemessener Fehler {where}</translation>
    </message>
    <message>
      <source>RMSE {where}, all points</source>
      <translation>RMSE {where}, alle Punkte</translation>
    </message>
    <message>
      <source>Mean {where}</source>
      <translation>Mittel {where}</translation>
    </message>
    <message>
      <source>ASPRS RMSE {where}</source>
      <translation>ASPRS-RMSE {where}</translation>
    </message>
    <message>
      <source>predicted ({unit})</source>
      <translation>vorhergesagt ({unit})</translation>
    </message>
    <message>
      <source>Expect an error {where} of {rms}, and {worst} at worst.</source>
      <translation>Zu erwarten ist ein Fehler {where} von {rms}, höchstens {worst}.</translation>
    </message>
    <message>
      <source>This is a prediction under the assumptions above, made before the flight. Real blocks may come out worse. Only independent check points can show that a survey meets a standard.</source>
      <translation>Dies ist eine Vorhersage vor dem Flug, unter den obigen Annahmen. Echte Blöcke können schlechter ausfallen. Nur unabhängige Kontrollpunkte können zeigen, dass eine Befliegung einen Standard erfüllt.</translation>
    </message>
    <message>
      <source>no target given</source>
      <translation>kein Ziel angegeben</translation>
    </message>
    <message>
      <source>within the target</source>
      <translation>innerhalb des Ziels</translation>
    </message>
    <message>
      <source>within both targets</source>
      <translation>innerhalb beider Ziele</translation>
    </message>
    <message>
      <source>within the target in height</source>
      <translation>innerhalb des Höhenziels</translation>
    </message>
    <message>
      <source>Predicted accuracy. {model}.</source>
      <translation>Vorhergesagte Genauigkeit. {model}.</translation>
    </message>
    <message>
      <source>The hatched ground is seen by under {count} photos.</source>
      <translation>Die schraffierte Fläche ist in weniger als {count} Bildern zu sehen.</translation>
    </message>
    <message>
      <source>worst error {where}</source>
      <translation>größter Fehler {where}</translation>
    </message>
    <message>
      <source>RMS error {where}</source>
      <translation>RMS-Fehler {where}</translation>
    </message>
    <message>
      <source>by line {line}, {station} along it</source>
      <translation>an Linie {line}, bei {station}</translation>
    </message>
    <message>
      <source>along the line</source>
      <translation>längs der Linie</translation>
    </message>
    <message>
      <source>across the line</source>
      <translation>quer zur Linie</translation>
    </message>
    <message>
      <source>Line {name}</source>
      <translation>Linie {name}</translation>
    </message>
    <message>
      <source>In height: {rms}, and {worst} at worst.</source>
      <translation>In der Höhe: {rms}, höchstens {worst}.</translation>
    </message>
    <message>
      <source>Worst at {place}</source>
      <translation>Am schlechtesten bei {place}</translation>
    </message>
    <message>
      <source>station ({unit})</source>
      <translation>Station ({unit})</translation>
    </message>
    <message>
      <source>target {where}</source>
      <translation>Ziel {where}</translation>
    </message>
    <message>
      <source>forward overlap</source>
      <translation>Längsüberdeckung</translation>
    </message>
    <message>
      <source>side overlap</source>
      <translation>Querüberdeckung</translation>
    </message>
    <message>
      <source>Coverage, as the photos achieve it on the terrain.</source>
      <translation>Abdeckung, wie die Bilder sie im Gelände erreichen.</translation>
    </message>
    <message>
      <source>Gap in the coverage</source>
      <translation>Lücke in der Abdeckung</translation>
    </message>
    <message>
      <source>Flight line</source>
      <translation>Fluglinie</translation>
    </message>
    <message>
      <source>{share} of the area has all that is needed: {asked}.</source>
      <translation>{share} des Gebiets haben alles Geforderte: {asked}.</translation>
    </message>
    <message>
      <source>Each place is in {fewest} to {most} photos. Buildings lean by up to {lean:.0%} of their height.</source>
      <translation>Jede Stelle liegt in {fewest} bis {most} Bildern. Gebäude verkippen um bis zu {lean:.0%} ihrer Höhe.</translation>
    </message>
    <message>
      <source>Detectable blunder</source>
      <translation>Aufdeckbarer Fehler</translation>
    </message>
    <message>
      <source>Its effect</source>
      <translation>Seine Wirkung</translation>
    </message>
    <message>
      <source>Worst error if lost</source>
      <translation>Größter Fehler bei Ausfall</translation>
    </message>
    <message>
      <source>Worst in plan</source>
      <translation>Max. Lage</translation>
    </message>
    <message>
      <source>RMS in plan</source>
      <translation>RMS Lage</translation>
    </message>
    <message>
      <source>Worst in height</source>
      <translation>Max. Höhe</translation>
    </message>
    <message>
      <source>RMS in height</source>
      <translation>RMS Höhe</translation>
    </message>
    <message>
      <source>met</source>
      <translation>erfüllt</translation>
    </message>
    <message>
      <source>missed</source>
      <translation>verfehlt</translation>
    </message>
    <message>
      <source>r east</source>
      <translation>r Ost</translation>
    </message>
    <message>
      <source>r north</source>
      <translation>r Nord</translation>
    </message>
    <message>
      <source>r height</source>
      <translation>r Höhe</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>Within the targets</source>
      <translation>Innerhalb der Ziele</translation>
    </message>
    <message>
      <source>{path} is not a layout template. In QGIS's layout designer, make one with Layout &gt; Save as Template.</source>
      <translation>{path} ist keine Layoutvorlage. Erstellen Sie eine im Layoutfenster von QGIS mit Layout &gt; Als Vorlage speichern.</translation>
    </message>
    <message>
      <source>local grid in metres</source>
      <translation>örtliches Netz in Metern</translation>
    </message>
    <message>
      <source>Worst place</source>
      <translation>Schwächste Stelle</translation>
    </message>
    <message>
      <source>Error along the lines, the worst first</source>
      <translation>Fehler entlang der Linien, die schlechtesten zuerst</translation>
    </message>
    <message>
      <source>In the terms of mapping standards</source>
      <translation>In den Begriffen der Standards</translation>
    </message>
    <message>
      <source>Assumptions and limits</source>
      <translation>Annahmen und Grenzen</translation>
    </message>
    <message>
      <source>Where the worst error comes from (shares of its variance)</source>
      <translation>Woher der größte Fehler stammt (Anteile seiner Varianz)</translation>
    </message>
    <message>
      <source>Reliability of the control (test at 0.1%, power 80%; plan, height)</source>
      <translation>Zuverlässigkeit der Passpunkte (Test mit 0,1%, Güte 80%; Lage, Höhe)</translation>
    </message>
    <message>
      <source>Assumptions, and where each comes from</source>
      <translation>Annahmen und ihre Herkunft</translation>
    </message>
    <message>
      <source>Error by line</source>
      <translation>Fehler je Linie</translation>
    </message>
    <message>
      <source>Ways to improve the plan, each over its own fringe (no area was given)</source>
      <translation>Verbesserungen des Plans, jede samt ihrem Saum (kein Gebiet angegeben)</translation>
    </message>
    <message>
      <source>Report: {title}</source>
      <translation>Bericht: {title}</translation>
    </message>
    <message>
      <source>all targets are met</source>
      <translation>alle Ziele sind erfüllt</translation>
    </message>
    <message>
      <source>Control point</source>
      <translation>Passpunkt</translation>
    </message>
    <message>
      <source>QGIS could not draw the layout</source>
      <translation>QGIS konnte das Layout nicht zeichnen</translation>
    </message>
    <message>
      <source>Strips to fly ({crs})</source>
      <translation>Zu fliegende Streifen ({crs})</translation>
    </message>
    <message>
      <source>Check points ({crs})</source>
      <translation>Kontrollpunkte ({crs})</translation>
    </message>
    <message>
      <source>Control points ({crs})</source>
      <translation>Passpunkte ({crs})</translation>
    </message>
    <message>
      <source>{title}. A prediction by Flight Accuracy, not a test.</source>
      <translation>{title}. Eine Vorhersage von Flight Accuracy, keine Prüfung. Von einem Sprachmodell übersetzt.</translation>
    </message>
    <message>
      <source>the template has no {item}</source>
      <translation>der Vorlage fehlt {item}</translation>
    </message>
    <message>
      <source>Map: {crs}</source>
      <translation>Karte: {crs}</translation>
    </message>
    <message>
      <source>. Coordinates above: {crs}</source>
      <translation>. Koordinaten oben: {crs}</translation>
    </message>
    <message>
      <source>Semi-axes of {major} and {minor}. Ellipses: {level}, enlarged ×{factor}.</source>
      <translation>Halbachsen {major} und {minor}. Ellipsen: {level}, vergrößert ×{factor}.</translation>
    </message>
    <message>
      <source>Map sheet</source>
      <translation>Kartenblatt</translation>
    </message>
    <message>
      <source>Map sheet {pagename}: {featurenumber} of {totalfeatures}</source>
      <translation>Kartenblatt {pagename}: {featurenumber} von {totalfeatures}</translation>
    </message>
    <message>
      <source> Outside its range here: the two RMSEs differ by more than 0.6 to 1. Use CE95.</source>
      <translation> Hier außerhalb des Geltungsbereichs: Die beiden RMSE unterscheiden sich um mehr als 0,6 zu 1. Nutzen Sie CE95.</translation>
    </message>
    <message>
      <source>Limited by the predicted RMSE. Predict again to have the control checked too.</source>
      <translation>Begrenzt durch den vorhergesagten RMSE. Rechnen Sie neu, um auch die Passpunkte zu prüfen.</translation>
    </message>
    <message>
      <source>Worst</source>
      <translation>Max.</translation>
    </message>
    <message>
      <source>Worst along</source>
      <translation>Max. längs</translation>
    </message>
    <message>
      <source>Worst across</source>
      <translation>Max. quer</translation>
    </message>
    <message>
      <source>Worst height</source>
      <translation>Max. Höhe</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <source>Worst at</source>
      <translation>Max. bei</translation>
    </message>
    <message>
      <source>has gaps</source>
      <translation>hat Lücken</translation>
    </message>
    <message>
      <source>RMSE east, north</source>
      <translation>RMSE Ost, Nord</translation>
    </message>
    <message>
      <source>Over the ground.</source>
      <translation>Über die Fläche.</translation>
    </message>
    <message>
      <source>RMSE in plan</source>
      <translation>RMSE der Lage</translation>
    </message>
    <message>
      <source>The root of the sum of the two squares.</source>
      <translation>Die Wurzel aus der Summe beider Quadrate.</translation>
    </message>
    <message>
      <source>ASPRS horizontal class it would support</source>
      <translation>Mögliche ASPRS-Lageklasse</translation>
    </message>
    <message>
      <source>Exact radius for 90% of all errors on the ground.</source>
      <translation>Exakter Radius für 90% aller Fehler der Fläche.</translation>
    </message>
    <message>
      <source>The same for 95%.</source>
      <translation>Dasselbe für 95%.</translation>
    </message>
    <message>
      <source>Largest NMAS map scale</source>
      <translation>Größter Kartenmaßstab nach NMAS</translation>
    </message>
    <message>
      <source>US National Map Accuracy Standards (1947): CE90 within 1/30 inch on the map, or 1/50 inch from 1:20,000.</source>
      <translation>US National Map Accuracy Standards (1947): CE90 innerhalb 1/30 Zoll der Karte, ab 1:20.000 1/50 Zoll.</translation>
    </message>
    <message>
      <source>Limited by the predicted RMSE.</source>
      <translation>Begrenzt durch den vorhergesagten RMSE.</translation>
    </message>
    <message>
      <source>Part of the ground has no prediction.</source>
      <translation>Für einen Teil der Fläche fehlt die Vorhersage.</translation>
    </message>
    <message>
      <source>The flight does not determine this error.</source>
      <translation>Der Flug bestimmt diesen Fehler nicht.</translation>
    </message>
    <message>
      <source>missed in height</source>
      <translation>in der Höhe verfehlt</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>Rechtswert</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>Hochwert</translation>
    </message>
    <message>
      <source>σ in plan</source>
      <translation>σ Lage</translation>
    </message>
    <message>
      <source>σ in height</source>
      <translation>σ Höhe</translation>
    </message>
    <message>
      <source>FGDC-STD-007.3-1998: 2.4477 times the mean of the two RMSEs.</source>
      <translation>FGDC-STD-007.3-1998: das 2,4477-Fache des Mittels beider RMSE.</translation>
    </message>
    <message>
      <source>RMSE in height</source>
      <translation>RMSE der Höhe</translation>
    </message>
    <message>
      <source>Of well-defined points on open ground.</source>
      <translation>Gut definierter Punkte in offenem Gelände.</translation>
    </message>
    <message>
      <source>Worst sigma in plan, height</source>
      <translation>Größtes σ in Lage, Höhe</translation>
    </message>
    <message>
      <source>At any one place.</source>
      <translation>An einer einzelnen Stelle.</translation>
    </message>
    <message>
      <source>ASPRS vertical class it would support</source>
      <translation>Mögliche ASPRS-Höhenklasse</translation>
    </message>
    <message>
      <source>1.96 times that RMSE.</source>
      <translation>Das 1,96-Fache dieses RMSE.</translation>
    </message>
    <message>
      <source>sites</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>no prediction</source>
      <translation>keine Vorhersage</translation>
    </message>
    <message>
      <source>Limited by the control: its RMSE of {rmse} may be half the class. The prediction alone would support {own} cm.</source>
      <translation>Begrenzt durch die Passpunkte: Ihr RMSE von {rmse} darf die halbe Klasse sein. Die Vorhersage allein erlaubte {own} cm.</translation>
    </message>
    <message>
      <source>Cost against accuracy, of the {count} designs that were adjusted</source>
      <translation>Kosten und Genauigkeit der {count} ausgeglichenen Entwürfe</translation>
    </message>
    <message>
      <source>This design does not meet the specification.</source>
      <translation>Dieser Entwurf erfüllt die Vorgaben nicht.</translation>
    </message>
    <message>
      <source>new control points</source>
      <translation>neue Passpunkte</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Anfang</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Ende</translation>
    </message>
    <message>
      <source>Heading</source>
      <translation>Kurs</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Exposures</source>
      <translation>Auslösungen</translation>
    </message>
    <message>
      <source>given for this survey</source>
      <translation>für diese Befliegung angegeben</translation>
    </message>
    <message>
      <source>the layer's fields</source>
      <translation>die Felder des Layers</translation>
    </message>
    <message>
      <source>an earlier step</source>
      <translation>ein früherer Schritt</translation>
    </message>
    <message>
      <source>usual for the camera and its platform</source>
      <translation>üblich für Kamera und Plattform</translation>
    </message>
    <message>
      <source>default</source>
      <translation>Voreinstellung</translation>
    </message>
    <message>
      <source>cost, at example prices</source>
      <translation>Kosten, zu Beispielpreisen</translation>
    </message>
    <message>
      <source>cost, at the prices given</source>
      <translation>Kosten, zu den angegebenen Preisen</translation>
    </message>
    <message>
      <source>Turns, transit, obstacles and airspace are the pilot's to plan.</source>
      <translation>Kurven, Anflug, Hindernisse und Luftraum plant der Pilot.</translation>
    </message>
    <message>
      <source>Check point</source>
      <translation>Kontrollpunkt</translation>
    </message>
    <message>
      <source>A design passes if its check has the chance that is asked, and any spare point may be lost. Real surveys scatter about their prediction, so it must lie well below the target. The cost counts the time from the first photo to the last.</source>
      <translation>Ein Entwurf erfüllt die Vorgaben, wenn seine Abnahme die geforderte Aussicht hat, auch ohne einen Reservepunkt. Echte Befliegungen streuen um ihre Vorhersage, sie muss daher deutlich unter dem Ziel liegen. Die Kosten zählen die Zeit vom ersten bis zum letzten Bild.</translation>
    </message>
    <message>
      <source>What it costs</source>
      <translation>Was es kostet</translation>
    </message>
    <message>
      <source>What was asked, and what is predicted</source>
      <translation>Was gefordert und was vorhergesagt ist</translation>
    </message>
    <message>
      <source>Flying</source>
      <translation>Flug</translation>
    </message>
    <message>
      <source>{price} an hour</source>
      <translation>{price} je Stunde</translation>
    </message>
    <message>
      <source>{price} each</source>
      <translation>je {price}</translation>
    </message>
    <message>
      <source>New control</source>
      <translation>Neue Passpunkte</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Posten</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Menge</translation>
    </message>
    <message>
      <source>Price</source>
      <translation>Preis</translation>
    </message>
    <message>
      <source>In all</source>
      <translation>Insgesamt</translation>
    </message>
    <message>
      <source>not counted</source>
      <translation>nicht gezählt</translation>
    </message>
    <message>
      <source>Assumption</source>
      <translation>Annahme</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Herkunft</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>The survey's design: flight, control and check points. {camera}</source>
      <translation>Entwurf der Befliegung: Flug, Pass- und Kontrollpunkte. {camera}</translation>
    </message>
    <message>
      <source>photos, in {time}</source>
      <translation>Bilder, in {time}</translation>
    </message>
    <message>
      <source>misses</source>
      <translation>verfehlt</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>erfüllt</translation>
    </message>
    <message>
      <source>chosen</source>
      <translation>gewählt</translation>
    </message>
    <message>
      <source>Predicted {statistic} {where}</source>
      <translation>Vorhergesagter {statistic} {where}</translation>
    </message>
    <message>
      <source>cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Predicted in plan</source>
      <translation>Vorhersage Lage</translation>
    </message>
    <message>
      <source>Predicted in height</source>
      <translation>Vorhersage Höhe</translation>
    </message>
    <message>
      <source>the profile “{name}”</source>
      <translation>das Profil „{name}“</translation>
    </message>
    <message>
      <source>an example</source>
      <translation>ein Beispiel</translation>
    </message>
    <message>
      <source>target</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <source>It has {chance} of passing its check.</source>
      <translation>Für die Abnahme besteht {chance}.</translation>
    </message>
    <message>
      <source>Area and specification to the tender's report</source>
      <translation>Von Gebiet und Vorgaben zum Ausschreibungsbericht</translation>
    </message>
    <message>
      <source>Designs the cheapest survey that passes a specification, checks its coverage, and writes the report: the design and its cost, the accuracy with its chance, the reliability, and tables of strips and points.</source>
      <translation>Entwirft die günstigste Befliegung, die die Vorgaben erfüllt, prüft ihre Abdeckung und schreibt den Bericht: Entwurf und Kosten, die Genauigkeit mit ihrer Aussicht, die Zuverlässigkeit sowie Tabellen der Streifen und Punkte.</translation>
    </message>
    <message>
      <source>Printed as typed. Empty: the area's name.</source>
      <translation>Wird gedruckt wie eingegeben. Leer: der Name des Gebiets.</translation>
    </message>
    <message>
      <source>{label} cannot be opened. Check that the layer or file exists.</source>
      <translation>{label} lässt sich nicht öffnen. Prüfen Sie, ob der Layer oder die Datei existiert.</translation>
    </message>
    <message>
      <source>the profile's {names}</source>
      <translation>{names} aus dem Profil</translation>
    </message>
    <message>
      <source>the earlier step's {names}</source>
      <translation>{names} aus dem früheren Schritt</translation>
    </message>
    <message>
      <source>Not used, since a profile gives no layers, files or outputs: {names}.</source>
      <translation>Nicht genutzt, da ein Profil keine Layer, Dateien oder Ausgaben liefert: {names}.</translation>
    </message>
    <message>
      <source>{label} is {value}. Give a number from {low:g} to {high:g}.</source>
      <translation>{label} ist {value}. Geben Sie eine Zahl von {low:g} bis {high:g} an.</translation>
    </message>
    <message>
      <source>Settings as typed</source>
      <translation>Eingegebene Einstellungen</translation>
    </message>
    <message>
      <source>From the layer's fields</source>
      <translation>Aus den Feldern des Layers</translation>
    </message>
    <message>
      <source>From the step that made the lines</source>
      <translation>Aus dem Schritt, der die Linien erzeugte</translation>
    </message>
    <message>
      <source>From the camera's class</source>
      <translation>Aus der Kameraklasse</translation>
    </message>
    <message>
      <source>From the profile “{name}”</source>
      <translation>Aus dem Profil „{name}“</translation>
    </message>
    <message>
      <source>QGIS's main thread does not answer. Run this from there.</source>
      <translation>Der Hauptthread von QGIS antwortet nicht. Starten Sie dies von dort.</translation>
    </message>
    <message>
      <source>Adjust a rhombus chain (Buchholtz)</source>
      <translation>Rautenkette ausgleichen (Buchholtz)</translation>
    </message>
    <message>
      <source>Adjusts the angles of a rhombus chain between two measured bases, by Buchholtz's simple method or by least squares. The angle error that it finds can serve as the angle error of a prediction.</source>
      <translation>Gleicht die Winkel einer Rautenkette zwischen zwei gemessenen Basen aus, nach Buchholtz' einfachem Verfahren oder nach kleinsten Quadraten. Der gefundene Winkelfehler kann als der einer Vorhersage dienen.</translation>
    </message>
    <message>
      <source>Rhombus chain</source>
      <translation>Rautenkette</translation>
    </message>
    <message>
      <source>Angle error</source>
      <translation>Winkelfehler</translation>
    </message>
    <message>
      <source>Start base (m)</source>
      <translation>Anfangsbasis (m)</translation>
    </message>
    <message>
      <source>The first side. Empty: 1.</source>
      <translation>Die erste Seite. Leer: 1.</translation>
    </message>
    <message>
      <source>End base (m)</source>
      <translation>Endbasis (m)</translation>
    </message>
    <message>
      <source>The last side. Empty: it was not measured.</source>
      <translation>Die letzte Seite. Leer: nicht gemessen.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <source>Buchholtz adjusts each group of four angles on its own.</source>
      <translation>Buchholtz gleicht jede Gruppe von vier Winkeln für sich aus.</translation>
    </message>
    <message>
      <source>Adjusted angles</source>
      <translation>Ausgeglichene Winkel</translation>
    </message>
    <message>
      <source>A row for each rhombus, in the unit chosen.</source>
      <translation>Eine Zeile je Raute, in der gewählten Einheit.</translation>
    </message>
    <message>
      <source>Nadir and wing points</source>
      <translation>Nadir- und Flügelpunkte</translation>
    </message>
    <message>
      <source>In local coordinates: the start base runs from the origin along x.</source>
      <translation>In örtlichen Koordinaten: Die Anfangsbasis läuft vom Ursprung entlang x.</translation>
    </message>
    <message>
      <source>Misclosure Λ between the bases (log₁₀)</source>
      <translation>Widerspruch Λ zwischen den Basen (log₁₀)</translation>
    </message>
    <message>
      <source>Estimated angle error (″)</source>
      <translation>Geschätzter Winkelfehler (″)</translation>
    </message>
    <message>
      <source>END_BASE needs a START_BASE to be compared with. Give both.</source>
      <translation>END_BASE braucht START_BASE zum Vergleich. Geben Sie beide an.</translation>
    </message>
    <message>
      <source>Rhombus</source>
      <translation>Raute</translation>
    </message>
    <message>
      <source>Next side over this one</source>
      <translation>Nächste Seite durch diese</translation>
    </message>
    <message>
      <source>nadir point</source>
      <translation>Nadirpunkt</translation>
    </message>
    <message>
      <source>wing point</source>
      <translation>Flügelpunkt</translation>
    </message>
    <message>
      <source>Buchholtz</source>
      <translation>Buchholtz</translation>
    </message>
    <message>
      <source>rigorous</source>
      <translation>streng</translation>
    </message>
    <message>
      <source>{sigma}″ from {count} conditions; horizons that close exactly do not count</source>
      <translation>{sigma}″ aus {count} Bedingungen; exakt schließende Horizonte zählen nicht</translation>
    </message>
    <message>
      <source>A row for each rhombus: {columns}.</source>
      <translation>Eine Zeile je Raute: {columns}.</translation>
    </message>
    <message>
      <source>Test of a circle's graduation</source>
      <translation>Prüfung einer Kreisteilung</translation>
    </message>
    <message>
      <source>terms taken out</source>
      <translation>abgezogene Glieder</translation>
    </message>
    <message>
      <source>Observation error μ = {mu:.2f}. Drag error γ/2 = {drag:.2f}.</source>
      <translation>Beobachtungsfehler μ = {mu:.2f}. Schleppfehler γ/2 = {drag:.2f}.</translation>
    </message>
    <message>
      <source>Observation error q = {q:.2f}. The first term is the eccentricity.</source>
      <translation>Beobachtungsfehler q = {q:.2f}. Das erste Glied ist die Exzentrizität.</translation>
    </message>
    <message>
      <source>setting φ</source>
      <translation>Kreisstand φ</translation>
    </message>
    <message>
      <source>Angles, less their mean</source>
      <translation>Winkel, abzüglich ihres Mittels</translation>
    </message>
    <message>
      <source>Diametral readings ε</source>
      <translation>Diametrale Ablesungen ε</translation>
    </message>
    <message>
      <source>After Aregger (1921). All errors are in arc seconds.</source>
      <translation>Nach Aregger (1921). Alle Fehler in Bogensekunden.</translation>
    </message>
    <message>
      <source>Regular error: the sum of r · sin(kφ − O)</source>
      <translation>Regelmäßiger Fehler: die Summe von r · sin(kφ − O)</translation>
    </message>
    <message>
      <source>fitted curve</source>
      <translation>ausgleichende Kurve</translation>
    </message>
    <message>
      <source>readings</source>
      <translation>Ablesungen</translation>
    </message>
    <message>
      <source>order k</source>
      <translation>Ordnung k</translation>
    </message>
    <message>
      <source>amplitude r</source>
      <translation>Amplitude r</translation>
    </message>
    <message>
      <source>its error</source>
      <translation>ihr Fehler</translation>
    </message>
    <message>
      <source>phase O (°)</source>
      <translation>Phase O (°)</translation>
    </message>
    <message>
      <source>angle, M</source>
      <translation>Winkel, M</translation>
    </message>
    <message>
      <source>diameter, τ</source>
      <translation>Durchmesser, τ</translation>
    </message>
    <message>
      <source>Mean errors from the angles</source>
      <translation>Mittlere Fehler aus den Winkeln</translation>
    </message>
    <message>
      <source>reading, E</source>
      <translation>Ablesung, E</translation>
    </message>
    <message>
      <source>half difference, t</source>
      <translation>halbe Differenz, t</translation>
    </message>
    <message>
      <source>Mean errors from the diameters</source>
      <translation>Mittlere Fehler aus den Durchmessern</translation>
    </message>
    <message>
      <source>Mean error of one line</source>
      <translation>Mittlerer Fehler eines Strichs</translation>
    </message>
    <message>
      <source>Test a circle's graduation (Aregger)</source>
      <translation>Kreisteilung prüfen (Aregger)</translation>
    </message>
    <message>
      <source>Finds the regular errors of a theodolite's circle: the even terms from an angle measured at many settings, and the eccentricity and the odd terms from diametral readings. Give either table, or both. The settings need not be evenly spaced.</source>
      <translation>Ermittelt die regelmäßigen Fehler eines Theodolitkreises: die geraden Glieder aus einem in vielen Kreisständen gemessenen Winkel, die Exzentrizität und die ungeraden Glieder aus diametralen Ablesungen. Geben Sie eine der Tabellen an, oder beide. Die Kreisstände müssen nicht gleichabständig sein.</translation>
    </message>
    <message>
      <source>this is too large for an ε. Give arc seconds.</source>
      <translation>das ist zu groß für ein ε. Geben Sie Bogensekunden an.</translation>
    </message>
    <message>
      <source>Columns setting, forward and back; optional series.</source>
      <translation>Spalten setting, forward und back; optional series.</translation>
    </message>
    <message>
      <source>Diametral readings</source>
      <translation>Diametrale Ablesungen</translation>
    </message>
    <message>
      <source>Columns setting, first and second: the two values of ε in ″.</source>
      <translation>Spalten setting, first und second: die beiden Werte von ε in ″.</translation>
    </message>
    <message>
      <source>Terms</source>
      <translation>Glieder</translation>
    </message>
    <message>
      <source>Of the error amplitude · sin(order · φ − phase).</source>
      <translation>Des Fehlers Amplitude · sin(Ordnung · φ − Phase).</translation>
    </message>
    <message>
      <source>The curves and the mean errors.</source>
      <translation>Die Kurven und die mittleren Fehler.</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <source>Mean error M of an angle in one set (″)</source>
      <translation>Mittlerer Fehler M eines Winkels in einem Satz (″)</translation>
    </message>
    <message>
      <source>Drag error, half of forward less back (″)</source>
      <translation>Schleppfehler, die Hälfte von Hin- minus Rückgang (″)</translation>
    </message>
    <message>
      <source>Amplitude of the eccentricity (″)</source>
      <translation>Amplitude der Exzentrizität (″)</translation>
    </message>
    <message>
      <source>There is nothing to test. Give ANGLES, DIAMETERS or both.</source>
      <translation>Es gibt nichts zu prüfen. Geben Sie ANGLES, DIAMETERS oder beides an.</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Ordnung</translation>
    </message>
    <message>
      <source>Amplitude (″)</source>
      <translation>Amplitude (″)</translation>
    </message>
    <message>
      <source>Phase (°)</source>
      <translation>Phase (°)</translation>
    </message>
    <message>
      <source>Error of the amplitude (″)</source>
      <translation>Fehler der Amplitude (″)</translation>
    </message>
    <message>
      <source>Graduation errors</source>
      <translation>Teilungsfehler</translation>
    </message>
    <message>
      <source>The term of order {orders} is not observable. Use more settings, or an angle that is not a multiple of its period.</source>
      <translation>Das Glied der Ordnung {orders} ist nicht bestimmbar. Nutzen Sie mehr Kreisstände, oder einen Winkel, der kein Vielfaches seiner Periode ist.</translation>
    </message>
    <message>
      <source>Fix points by intersection and resection (Mitter)</source>
      <translation>Punkte durch Vorwärts- und Rückwärtsschnitt bestimmen (Mitter)</translation>
    </message>
    <message>
      <source>Computes new points from directions by least squares: intersection, resection, or both. Any name in the table that is not among the known points is new. It works in the grid of the points' own projected CRS.</source>
      <translation>Berechnet Neupunkte aus Richtungen nach kleinsten Quadraten: Vorwärtsschnitt, Rückwärtsschnitt oder beides. Jeder Name der Tabelle, der kein Festpunkt ist, gilt als neu. Gerechnet wird im projizierten KBS der Punkte.</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>There is no redundancy: nothing checks the result, and its errors follow from the given sigmas.</source>
      <translation>Es gibt keine Redundanz: Nichts kontrolliert das Ergebnis, und seine Fehler folgen aus den angegebenen Standardabweichungen.</translation>
    </message>
    <message>
      <source>Known points</source>
      <translation>Festpunkte</translation>
    </message>
    <message>
      <source>Taken as error-free.</source>
      <translation>Gelten als fehlerfrei.</translation>
    </message>
    <message>
      <source>Empty: name.</source>
      <translation>Leer: name.</translation>
    </message>
    <message>
      <source>Directions</source>
      <translation>Richtungen</translation>
    </message>
    <message>
      <source>Columns station, target and direction (clockwise); optional set, and sigma in ″.</source>
      <translation>Spalten station, target und direction (im Uhrzeigersinn); optional set, und sigma in ″.</translation>
    </message>
    <message>
      <source>Error of a direction (″)</source>
      <translation>Fehler einer Richtung (″)</translation>
    </message>
    <message>
      <source>Where the table has no sigma. It decides the errors only without redundancy.</source>
      <translation>Wo die Tabelle kein sigma hat. Er bestimmt die Fehler nur ohne Redundanz.</translation>
    </message>
    <message>
      <source>With their errors.</source>
      <translation>Mit ihren Fehlern.</translation>
    </message>
    <message>
      <source>The rays near each point, enlarged, and their intersections sized by weight.</source>
      <translation>Die Strahlen nahe jedem Punkt, vergrößert, und ihre Schnittpunkte in der Größe ihres Gewichts.</translation>
    </message>
    <message>
      <source>A row for each direction.</source>
      <translation>Eine Zeile je Richtung.</translation>
    </message>
    <message>
      <source>from the residuals, with redundancy {count}: {sigma}″ for a direction, {factor} times as given</source>
      <translation>aus den Verbesserungen, mit Redundanz {count}: {sigma}″ für eine Richtung, das {factor}-Fache der Angabe</translation>
    </message>
    <message>
      <source>The table has known points: {known}, and new ones: {new}. It needs at least two known ones, and from 1 to {limit} new ones. Check the names, and NAME_FIELD.</source>
      <translation>Die Tabelle hat Festpunkte: {known}, und Neupunkte: {new}. Nötig sind mindestens zwei Festpunkte und 1 bis {limit} Neupunkte. Prüfen Sie die Namen und NAME_FIELD.</translation>
    </message>
    <message>
      <source>{sigma:g} is no error of a direction. Give arc seconds.</source>
      <translation>{sigma:g} ist kein Fehler einer Richtung. Geben Sie Bogensekunden an.</translation>
    </message>
    <message>
      <source>“{text}”</source>
      <translation>„{text}“</translation>
    </message>
    <message>
      <source>Flight plan to report, in plan only</source>
      <translation>Vom Flugplan zum Bericht, nur Lage</translation>
    </message>
    <message>
      <source>Predicts the error in plan with the chain network, and writes the PDF report.</source>
      <translation>Sagt den Lagefehler mit dem Kettennetz voraus und schreibt den PDF-Bericht.</translation>
    </message>
    <message>
      <source>Flight plan to report, with heights</source>
      <translation>Vom Flugplan zum Bericht, mit Höhen</translation>
    </message>
    <message>
      <source>Predicts the error in plan and height with the bundle, and writes the PDF report.</source>
      <translation>Sagt Lage- und Höhenfehler mit der Bündelausgleichung voraus und schreibt den PDF-Bericht.</translation>
    </message>
    <message>
      <source>Area and target to lines, control and report</source>
      <translation>Von Gebiet und Ziel zu Linien, Passpunkten und Bericht</translation>
    </message>
    <message>
      <source>Plans flight lines over an area, finds the fewest control points that meet the target, predicts with the bundle and writes the PDF report.</source>
      <translation>Plant Fluglinien über einem Gebiet, findet die wenigsten Passpunkte für das Ziel, rechnet die Bündelausgleichung und schreibt den PDF-Bericht.</translation>
    </message>
    <message>
      <source>Many blocks to a table</source>
      <translation>Viele Blöcke in einer Tabelle</translation>
    </message>
    <message>
      <source>Predicts each block of a layer on its own, and lists them with the worst first.</source>
      <translation>Rechnet jeden Block eines Layers für sich und listet sie auf, den schlechtesten zuerst.</translation>
    </message>
    <message>
      <source>The polygons to survey.</source>
      <translation>Die zu befliegenden Polygone.</translation>
    </message>
  </context>
</TS>