<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nb_NO">
<context>
    <name>QFileDialog</name>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Åpne</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Lagre</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>&amp;Velg</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>Fil&amp;navn:</translation>
    </message>
    <message>
        <source>Look in:</source>
        <translation>Se i:</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>Filtype:</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Tilbake</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Fremover</translation>
    </message>
    <message>
        <source>Parent Directory</source>
        <translation>Overordnet mappe</translation>
    </message>
    <message>
        <source>Create New Folder</source>
        <translation>Opprett ny mappe</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Ny mappe</translation>
    </message>
    <message>
        <source>&amp;New Folder</source>
        <translation>&amp;Ny mappe</translation>
    </message>
    <message>
        <source>List View</source>
        <translation>Listevisning</translation>
    </message>
    <message>
        <source>Detail View</source>
        <translation>Detaljvisning</translation>
    </message>
    <message>
        <source>Show &amp;hidden files</source>
        <translation>Vis s&amp;kjulte filer</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Gi nytt navn</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Slett</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to replace it?</source>
        <translation>%1 finnes allerede.
Vil du erstatte den?</translation>
    </message>
    <message>
        <source>%1
File not found.
Please verify the correct file name was given.</source>
        <translation>%1
Fant ikke filen.
Kontroller at filnavnet er riktig.</translation>
    </message>
    <message>
        <source>%1
Directory not found.
Please verify the correct directory name was given.</source>
        <translation>%1
Fant ikke mappen.
Kontroller at mappenavnet er riktig.</translation>
    </message>
    <message>
        <source>Are you sure you want to delete &apos;%1&apos;?</source>
        <translation>Er du sikker på at du vil slette «%1»?</translation>
    </message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Størrelse</translation>
    </message>
    <message>
        <source>Date Modified</source>
        <translation>Endret</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>Datamaskin</translation>
    </message>
</context>
<context>
    <name>QLineEdit</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Angre</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Gjør om</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Klipp &amp;ut</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Lim inn</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Slett</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Merk alt</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>&amp;Ja</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>&amp;Nei</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Åpne</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lagre</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Lukk</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Forkast</translation>
    </message>
</context>
<context>
    <name>QPrintDialog</name>
    <message>
        <source>Print</source>
        <translation>Skriv ut</translation>
    </message>
    <message>
        <source>&amp;Print</source>
        <translation>&amp;Skriv ut</translation>
    </message>
    <message>
        <source>&amp;Options &lt;&lt;</source>
        <translation>&amp;Alternativer &lt;&lt;</translation>
    </message>
    <message>
        <source>&amp;Options &gt;&gt;</source>
        <translation>&amp;Alternativer &gt;&gt;</translation>
    </message>
    <message>
        <source>Print to File (PDF)</source>
        <translation>Skriv ut til fil (PDF)</translation>
    </message>
    <message>
        <source>Local file</source>
        <translation>Lokal fil</translation>
    </message>
    <message>
        <source>Write PDF file</source>
        <translation>Skriv PDF-fil</translation>
    </message>
    <message>
        <source>All Pages</source>
        <translation>Alle sider</translation>
    </message>
    <message>
        <source>Odd Pages</source>
        <translation>Oddetallssider</translation>
    </message>
    <message>
        <source>Even Pages</source>
        <translation>Partallssider</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to overwrite it?</source>
        <translation>%1 finnes allerede.
Vil du overskrive den?</translation>
    </message>
</context>
<context>
    <name>QPrintSettingsOutput</name>
    <message>
        <source>Copies</source>
        <translation>Eksemplarer</translation>
    </message>
    <message>
        <source>Copies:</source>
        <translation>Eksemplarer:</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Alternativer</translation>
    </message>
    <message>
        <source>Print range</source>
        <translation>Utskriftsområde</translation>
    </message>
    <message>
        <source>Print all</source>
        <translation>Skriv ut alt</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Sider</translation>
    </message>
    <message>
        <source>Pages from</source>
        <translation>Sider fra</translation>
    </message>
    <message>
        <source>to</source>
        <translation>til</translation>
    </message>
    <message>
        <source>Page Set:</source>
        <translation>Sideutvalg:</translation>
    </message>
    <message>
        <source>Output Settings</source>
        <translation>Utskriftsinnstillinger</translation>
    </message>
    <message>
        <source>Collate</source>
        <translation>Sorter</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Omvendt</translation>
    </message>
    <message>
        <source>Color Mode</source>
        <translation>Fargemodus</translation>
    </message>
    <message>
        <source>Color</source>
        <translation>Farge</translation>
    </message>
    <message>
        <source>Grayscale</source>
        <translation>Gråtoner</translation>
    </message>
    <message>
        <source>Duplex Printing</source>
        <translation>Tosidig utskrift</translation>
    </message>
    <message>
        <source>Long side</source>
        <translation>Langside</translation>
    </message>
    <message>
        <source>Short side</source>
        <translation>Kortside</translation>
    </message>
</context>
<context>
    <name>QPrintWidget</name>
    <message>
        <source>Printer</source>
        <translation>Skriver</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Navn:</translation>
    </message>
    <message>
        <source>P&amp;roperties</source>
        <translation>&amp;Egenskaper</translation>
    </message>
    <message>
        <source>Location:</source>
        <translation>Plassering:</translation>
    </message>
    <message>
        <source>Type:</source>
        <translation>Type:</translation>
    </message>
    <message>
        <source>Output &amp;file:</source>
        <translation>Ut&amp;fil:</translation>
    </message>
</context>
<context>
    <name>QWidgetTextControl</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Angre</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Gjør om</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Klipp &amp;ut</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Lim inn</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Slett</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Merk alt</translation>
    </message>
    <message>
        <source>Copy &amp;Link Location</source>
        <translation>Kopier l&amp;enkeadresse</translation>
    </message>
</context>
<context>
    <name>Ready</name>
    <message>
        <source>What GZ is</source>
        <translation>Hva GZ er</translation>
    </message>
    <message>
        <source>Weight acts down through G. Buoyancy acts up through B, the centre of the part under water. When the body is upright, the two forces are in line and nothing turns it.</source>
        <translation>Vekten virker nedover gjennom G. Oppdriften virker oppover gjennom B, senteret for delen under vann. I opprett stilling ligger de på linje, og ingenting dreier legemet.</translation>
    </message>
    <message>
        <source>Now the body heels. One wedge emerges from the water and an equal one is immersed, so B moves towards the low side, parallel to the line between their centres.</source>
        <translation>Kreng legemet. Én kile kommer opp av vannet og en like stor går ned, så B flytter seg mot den lave siden, parallelt med linjen mellom kilenes sentre.</translation>
    </message>
    <message>
        <source>G has not moved, so the two forces are no longer in line. The horizontal distance between them is the righting lever, GZ.</source>
        <translation>G har ikke flyttet seg, så de to kreftene ligger ikke lenger på linje. Den vannrette avstanden mellom dem er den rettende armen, GZ.</translation>
    </message>
    <message>
        <source>As long as GZ is positive, the body returns to upright when it is released.</source>
        <translation>Så lenge GZ er positiv, retter legemet seg opp når det slippes.</translation>
    </message>
    <message>
        <source>Beyond the angle of vanishing stability, which is 90° for this body, the same two forces capsize it.</source>
        <translation>Forbi kantringsvinkelen, 90° for dette legemet, velter de samme to kreftene det rundt.</translation>
    </message>
    <message>
        <source>Raising G until the body lolls</source>
        <translation>Hev G, til loll</translation>
    </message>
    <message>
        <source>Released, the body falls to one side. M rises as it heels, and the body comes to rest where GZ is zero and rising. That is the angle of loll.</source>
        <translation>Når legemet slippes, faller det til en side. M stiger når det krenger, og legemet kommer til ro der GZ er null og stigende. Det er lollvinkelen.</translation>
    </message>
    <message>
        <source>The body can loll to either side, so shifting a weight across only makes it fall to the other side. The cure is to lower G.</source>
        <translation>Det kan legge seg til begge sider, så å flytte vekt tverrskips får det bare til å slå over. Senk G i stedet.</translation>
    </message>
    <message>
        <source>The M-curve is the evolute</source>
        <translation>M-kurven er evoluten</translation>
    </message>
    <message>
        <source>As a body turns at constant displacement, B runs along a closed curve: the B-curve.</source>
        <translation>Når et legeme dreies med konstant deplasement, følger B en lukket kurve: B-kurven.</translation>
    </message>
    <message>
        <source>At every heel the tangent at B is parallel to the water. So buoyancy, which is vertical, acts along the normal to the B-curve.</source>
        <translation>Ved enhver krengning er tangenten i B parallell med vannflaten. Oppdriften, som er loddrett, virker derfor langs normalen til B-kurven.</translation>
    </message>
    <message>
        <source>The circle that fits the B-curve best at B has its centre on that normal. The centre is the metacentre M, and the radius is BM = I/∇.</source>
        <translation>Sirkelen som passer best til B-kurven i B, har sentrum på denne normalen. Sentrum er metasenteret M, og radien er BM = I/∇.</translation>
    </message>
    <message>
        <source>Hold the body still and turn the water instead. Each heel adds one normal, and neighbouring normals cross at M.</source>
        <translation>Hold legemet i ro og drei vannet i stedet. Hver krengevinkel etterlater sin normal, og nabonormaler krysser hverandre i M.</translation>
    </message>
    <message>
        <source>The normals all touch one curve, their envelope. It is the path of M: the evolute of the B-curve.</source>
        <translation>Alle normalene tangerer én kurve, innhyllingskurven. Den er banen til M: B-kurvens evolute.</translation>
    </message>
    <message>
        <source>Where BM is at a maximum or a minimum, M stops and turns back in a cusp. An ellipse has four cusps.</source>
        <translation>Der BM er størst eller minst, stopper M og snur, i en spiss. En ellipse har fire.</translation>
    </message>
    <message>
        <source>Each normal through G is a position of equilibrium. With G inside the evolute there are four: two are stable, and two are unstable.</source>
        <translation>Hver normal gjennom G er en likevektsstilling. Med G innenfor evoluten er det fire: to stabile og to ustabile.</translation>
    </message>
    <message>
        <source>Lower G out of the evolute, and two of them vanish. Now the body rights itself from any heel, as a lifeboat does.</source>
        <translation>Senk G ut av evoluten, så forsvinner to av dem. Nå retter legemet seg opp fra enhver krengning, slik en livbåt gjør.</translation>
    </message>
    <message>
        <source>The rectangle&apos;s swallowtail</source>
        <translation>Rektangelets svalehale</translation>
    </message>
    <message>
        <source>Range I: the water cuts both sides. B runs on a parabola, and M climbs a semicubical parabola, until a corner meets the water at φ₁.</source>
        <translation>Område I: vannflaten skjærer begge sider. B følger en parabel, og M stiger langs en semikubisk parabel, til et hjørne møter vannflaten ved φ₁.</translation>
    </message>
    <message>
        <source>Range II: only a triangle is wet. Its centroid runs on a hyperbola, whose evolute is a Lamé curve. Both are symmetric about the axis z′.</source>
        <translation>Område II: bare en trekant er våt. Arealsenteret følger en hyperbel, som har en Lamé-kurve som evolute. Begge er symmetriske om aksen z′.</translation>
    </message>
    <message>
        <source>Range III: from φ₂ the water cuts deck and bottom. It is a box on its side, with parabolas again.</source>
        <translation>Område III: fra φ₂ skjærer vannflaten dekk og bunn. Det er en kasse som ligger på siden, med parabler igjen.</translation>
    </message>
    <message>
        <source>Now the body floats at a smaller draught. In range II, BM is at its minimum at 45°, where the triangle is upright. If 45° lies between φ₁ and φ₂, M turns back three times: a swallowtail.</source>
        <translation>La det flyte lettere. I område II er BM minst ved 45°, der trekanten står rett. Ligger 45° mellom φ₁ og φ₂, snur M tre ganger: en svalehale.</translation>
    </message>
    <message>
        <source>At a deeper draught, φ₂ falls below 45°. The swallowtails disappear, and 8 cusps are left.</source>
        <translation>Last det dypere, så faller φ₂ under 45°. Svalehalene krymper bort, og 8 spisser blir igjen.</translation>
    </message>
    <message>
        <source>At more than half the depth, the dry part is the triangle. Its curves, scaled about the centre C by k, are those of B and M: range IIb.</source>
        <translation>Forbi halv dybde er det den tørre delen som er trekanten. Kurvene dens, skalert med k om senteret C, er kurvene til B og M: område IIb.</translation>
    </message>
    <message>
        <source>Why a square log floats corner-down</source>
        <translation>Hvorfor en stokk flyter på kant</translation>
    </message>
    <message>
        <source>A square log, half as dense as water, floats half immersed with G at its centre. You might expect it to float with a flat side up.</source>
        <translation>En kvadratisk stokk med halvparten av vannets tetthet flyter halvt nedsenket med G i sentrum. Det virker naturlig at den ligger flatt.</translation>
    </message>
    <message>
        <source>But its waterline is too narrow. M is below G by a twelfth of the side, so this position is unstable.</source>
        <translation>Men vannlinjen er for smal. M ligger en tolvdel av sidekanten under G, så flat stilling er ustabil.</translation>
    </message>
    <message>
        <source>Released, the log rolls until a corner points down, where the waterline is widest, M is highest, and G is nearest to B.</source>
        <translation>Slipp. Den ruller til et hjørne peker ned, der vannlinjen er bredest, M er høyest og G er nærmest B.</translation>
    </message>
    <message>
        <source>Eight normals of the B-curve pass through G. The four along the diagonals are stable, and there the energy is at a minimum.</source>
        <translation>Åtte normaler til B-kurven går gjennom G. De fire langs diagonalene er stabile: gropene i energien.</translation>
    </message>
    <message>
        <source>Make the wood lighter. Below 0.281 of the water&apos;s density the corner-down position is unstable too, and the log floats at an angle.</source>
        <translation>Gjør treet lettere. Under 0,281 av vannets tetthet svikter også stillingen med hjørnet ned, og stokken flyter skjevt.</translation>
    </message>
    <message>
        <source>Below 0.211 it floats flat after all, as a block of foam does.</source>
        <translation>Under 0,211 flyter den likevel flatt, slik en skumplastblokk gjør.</translation>
    </message>
    <message>
        <source>A real ship: Lido 9</source>
        <translation>Et virkelig skip: Lido 9</translation>
    </message>
    <message>
        <source>This is Lido 9, upright. For each heel, its table gives the water level, KN and the heights of B and M. They belong to the whole ship; the section is only a sketch.</source>
        <translation>Lido 9 opprett. Tabellen gir vannflaten, KN og høydene av B og M for hver krengevinkel. De gjelder hele skipet; tverrsnittet er bare en illustrasjon.</translation>
    </message>
    <message>
        <source>At 15°, go the distance KN from K, parallel to the water, then straight up to B and on to M.</source>
        <translation>Ved 15° går du avstanden KN fra K, parallelt med vannflaten, så rett opp til B og videre til M.</translation>
    </message>
    <message>
        <source>At 30° the deck edge is nearly immersed. The waterline has narrowed, and M has fallen.</source>
        <translation>Ved 30° er dekkskanten nesten i vannet. Vannlinjen er blitt smalere, og M har sunket.</translation>
    </message>
    <message>
        <source>The same is done at 45°, 60°, 75° and 90°. Each heel adds its line of buoyancy, with B and M on it.</source>
        <translation>Så 45°, 60°, 75° og 90°. Hver krengevinkel etterlater sin oppdriftslinje, med B og M på.</translation>
    </message>
    <message>
        <source>Numerical integration</source>
        <translation>Numerisk integrasjon</translation>
    </message>
    <message>
        <source>A waterplane&apos;s area is the integral of its half-breadths. Trapezoids join them with straight lines, and so cut off part of a rounded line.</source>
        <translation>Vannlinjearealet er integralet av halvbreddene. Trapeser forbinder dem med rette linjer og kutter derfor bort en del av en rund linje.</translation>
    </message>
    <message>
        <source>Halve the step, and the error of the area falls to a quarter: a slope of 2 on the log axes.</source>
        <translation>Halver steget, så faller feilen i arealet til en firedel: stigningstall 2 på logaritmiske akser.</translation>
    </message>
    <message>
        <source>Simpson&apos;s rule lays a parabola over each pair of intervals, which gives the multipliers 1, 4, 2 … 4, 1. This line is a parabola, so its area is exact.</source>
        <translation>Simpson legger en parabel over hvert par av intervaller, noe som gir faktorene 1, 4, 2 … 4, 1. Denne linjen er en parabel, så arealet blir eksakt.</translation>
    </message>
    <message>
        <source>The second moment It integrates y³, which is not a parabola. But halve the step, and Simpson&apos;s error falls to a sixteenth: a slope of 4.</source>
        <translation>Treghetsmomentet It integrerer y³, som ikke er en parabel. Men halver steget, så faller Simpsons feil til en sekstendel: stigningstall 4.</translation>
    </message>
    <message>
        <source>Simpson&apos;s rule is exact here, since the corner falls between two parabolas.</source>
        <translation>Simpson er eksakt her, siden hjørnet faller mellom to parabler.</translation>
    </message>
    <message>
        <source>A parabola that has to span the corner loses all that advantage. Put a station at every knuckle.</source>
        <translation>En parabel som må spenne over hjørnet, mister hele fordelen. Legg et spant i hver knekk.</translation>
    </message>
    <message>
        <source>A real table has half stations where the ends curve most. Each run of equal spacing gets its own multipliers.</source>
        <translation>En virkelig tabell har halvspant der endene krummer mest. Hver strekning med lik avstand får sine egne faktorer.</translation>
    </message>
    <message>
        <source>German Navy, BV 1033. The pressures and the residual lever are unconfirmed</source>
        <translation>Den tyske marinen, BV 1033. Trykkene og restarmen er ikke bekreftet</translation>
    </message>
    <message>
        <source>Residual lever in wind</source>
        <translation>Restarm i vind</translation>
    </message>
    <message>
        <source>IMO crowding</source>
        <translation>IMO passasjersamling</translation>
    </message>
    <message>
        <source>2008 IS Code, A 3.1</source>
        <translation>IS-koden 2008, A 3.1</translation>
    </message>
    <message>
        <source>Heel from crowding</source>
        <translation>Krengning fra passasjersamling</translation>
    </message>
    <message>
        <source>IMO fishing vessels</source>
        <translation>IMO fiskefartøy</translation>
    </message>
    <message>
        <source>2008 IS Code, B 2.1, for single-deck vessels</source>
        <translation>IS-koden 2008, B 2.1, for fartøy med ett dekk</translation>
    </message>
    <message>
        <source>Area to 30°</source>
        <translation>Areal til 30°</translation>
    </message>
    <message>
        <source>Area to 40° or downflooding</source>
        <translation>Areal til 40° eller fylling</translation>
    </message>
    <message>
        <source>Area from 30° to 40° or downflooding</source>
        <translation>Areal fra 30° til 40° eller fylling</translation>
    </message>
    <message>
        <source>Maximum GZ at 30° or more</source>
        <translation>Største GZ fra 30°</translation>
    </message>
    <message>
        <source>Angle of maximum GZ</source>
        <translation>Vinkel ved største GZ</translation>
    </message>
    <message>
        <source>Initial GM, corrected</source>
        <translation>GM, korrigert</translation>
    </message>
    <message>
        <source>IMO general</source>
        <translation>IMO generelt</translation>
    </message>
    <message>
        <source>2008 IS Code, A 2.2</source>
        <translation>IS-koden 2008, A 2.2</translation>
    </message>
    <message>
        <source>IMO offshore supply vessels</source>
        <translation>IMO forsyningsfartøy</translation>
    </message>
    <message>
        <source>2008 IS Code, B 2.4. The lever from 30° is unconfirmed</source>
        <translation>IS-koden 2008, B 2.4. Armen fra 30° er ikke bekreftet</translation>
    </message>
    <message>
        <source>Area to maximum GZ or 30°</source>
        <translation>Areal til største GZ eller 30°</translation>
    </message>
    <message>
        <source>IMO turning</source>
        <translation>IMO sving</translation>
    </message>
    <message>
        <source>Heel in a turn</source>
        <translation>Krengning i sving</translation>
    </message>
    <message>
        <source>IMO weather</source>
        <translation>IMO værkriterium</translation>
    </message>
    <message>
        <source>2008 IS Code, A 2.3</source>
        <translation>IS-koden 2008, A 2.3</translation>
    </message>
    <message>
        <source>Heel in a steady wind</source>
        <translation>Krengning i jevn vind</translation>
    </message>
    <message>
        <source>Weather criterion: area b ≥ area a</source>
        <translation>Værkriteriet: areal b ≥ areal a</translation>
    </message>
    <message>
        <source>MCA sailing monohulls</source>
        <translation>MCA ettskrogs seilfartøy</translation>
    </message>
    <message>
        <source>Steady heel under sail</source>
        <translation>Jevn krengning under seil</translation>
    </message>
    <message>
        <source>Downflooding angle</source>
        <translation>Fyllingsvinkel</translation>
    </message>
    <message>
        <source>Range of stability</source>
        <translation>Stabilitetsutstrekning</translation>
    </message>
    <message>
        <source>With G well below M the body is stiff: its potential energy has a deep minimum when it is upright.</source>
        <translation>Med G godt under M er legemet stivt: energien har en dyp grop i opprett stilling.</translation>
    </message>
    <message>
        <source>With G a little higher, the energy has a maximum at upright, which is unstable. Three lines of buoyancy now pass through G, where there was one.</source>
        <translation>Litt høyere, og opprett stilling er en bakketopp. Nær den går nå tre oppdriftslinjer gjennom G, der det før var én.</translation>
    </message>
    <message>
        <source>BV 1033 wind, still water</source>
        <translation>BV 1033 vind, stille vann</translation>
    </message>
    <message>
        <source>BV 1033 is checked in still water only; the rule also asks for levers on a wave crest and in a trough</source>
        <translation>BV 1033 kontrolleres bare i stille vann; regelen krever også armer på bølgetopp og i bølgedal</translation>
    </message>
    <message>
        <source>IMO weather, fishing 24–45 m</source>
        <translation>IMO værkriterium, fiskefartøy 24–45 m</translation>
    </message>
    <message>
        <source>2008 IS Code, A 2.3, with the wind pressures of B 2.1.4</source>
        <translation>IS-koden 2008, A 2.3, med vindtrykkene i B 2.1.4</translation>
    </message>
    <message>
        <source>MGN 280 and LY2. The range of stability is taken with the openings closed</source>
        <translation>MGN 280 og LY2. Stabilitetsomfanget regnes med åpningene lukket</translation>
    </message>
    <message>
        <source>B moves by v·g₁g₂/∇, where v is the volume of a wedge. At a small heel the wedges are thin triangles, and their moment is I·φ. So B turns about a point I/∇ above it.</source>
        <translation>B flytter seg v·g₁g₂/∇, der v er volumet av en kile. Ved liten krengning er kilene tynne trekanter, og momentet deres er I·φ. Derfor dreier B om et punkt I/∇ høyere oppe.</translation>
    </message>
    <message>
        <source>The line of buoyancy passes through the metacentre M. At small heels M hardly moves, and GZ is nearly the upright GM₀ times sin φ: the plot starts as a straight line.</source>
        <translation>Oppdriftslinjen går gjennom metasenteret M. Ved liten krengning flytter M seg knapt, og GZ er nesten opprett GM₀ ganger sin φ: kurven begynner som en rett linje.</translation>
    </message>
    <message>
        <source>At a larger heel, the deck edge is immersed and the waterline narrows. B moves out more slowly, and GZ passes its maximum. GMφ, the height of M above G at this heel, is the slope of GZ, so it becomes negative there.</source>
        <translation>Ved større krengning går dekkskanten under, og vannlinjen blir smalere. B flytter seg saktere, og GZ passerer sitt maksimum. GMφ, høyden av M over G ved denne krengningen, er stigningen til GZ, og blir negativ der.</translation>
    </message>
    <message>
        <source>A box {breadth} wide floats at {draft}, with KG {kg}. What is GM₀?</source>
        <translation>En kasse som er {breadth} bred, flyter på {draft}, med KG {kg}. Hva er GM₀?</translation>
    </message>
    <message>
        <source>KB = d/2 = {kb}, and BM₀ = B²/12d = {bm0}. So GM₀ = {km} − {kg} = {gm0}.</source>
        <translation>KB = d/2 = {kb}, og BM₀ = B²/12d = {bm0}. Altså er GM₀ = {km} − {kg} = {gm0}.</translation>
    </message>
    <message>
        <source>Raise G. B and M depend only on the shape under water, so they do not move. GM₀ becomes smaller, and the minimum of the energy becomes flatter.</source>
        <translation>Hev G. B og M avhenger bare av formen under vann, så de flytter seg ikke. GM₀ blir mindre, og energiens minimum blir flatere.</translation>
    </message>
    <message>
        <source>When G reaches the upright M, at the tip of the M-curve, GM₀ is zero. A small heel then gives almost no righting lever.</source>
        <translation>Når G når opprett M, i spissen av M-kurven, er GM₀ null. En liten krengning gir da nesten ingen rettende arm.</translation>
    </message>
    <message>
        <source>Shifting and adding weights</source>
        <translation>Flytting og lasting av vekter</translation>
    </message>
    <message>
        <source>This barge displaces 492 t, with 20 t of that on deck amidships. Move the weight across the deck.</source>
        <translation>Denne lekteren fortrenger 492 t, og 20 t av dette står midt på dekket. Flytt vekten tvers over dekket.</translation>
    </message>
    <message>
        <source>G moves parallel to the weight, by w·d/Δ. The barge heels until B is under G again, where tan φ is nearly that shift over GM₀.</source>
        <translation>G flytter seg w·d/Δ, parallelt med vekten. Lekteren krenger til B igjen er under G, der tan φ er nesten denne flyttingen delt på GM₀.</translation>
    </message>
    <message>
        <source>Raise the weight, and G rises by the same rule. GM₀ falls, so the same shift gives a greater heel.</source>
        <translation>Hev vekten, så stiger G etter samme regel. GM₀ avtar, så samme flytting gir større krengning.</translation>
    </message>
    <message>
        <source>The barge displaces {displacement}, and GM₀ is {gm0}. A weight of {load} is moved {place} across the deck. What is the heel?</source>
        <translation>Lekteren fortrenger {displacement}, og GM₀ er {gm0}. En vekt på {load} flyttes {place} tverrskips. Hva blir krengningen?</translation>
    </message>
    <message>
        <source>G shifts by {load} × {place} / {displacement} = {g_shift}. Then tan φ is nearly {g_shift} / {gm0}.</source>
        <translation>G flytter seg {load} × {place} / {displacement} = {g_shift}. Da er tan φ nesten {g_shift} / {gm0}.</translation>
    </message>
    <message>
        <source>A weight from the quay adds to the displacement. The barge sinks deeper, and G moves towards the weight. Put it low, and GM₀ is greater than if it were high.</source>
        <translation>En vekt fra kaien øker deplasementet. Lekteren synker dypere, og G flytter seg mot vekten. Står den lavt, er GM₀ større enn om den står høyt.</translation>
    </message>
    <message>
        <source>The barge is {length} by {breadth}, and floats in sea water at {draft} with KG {kg}. A weight of {load} is loaded {height} above the keel. What is the new GM₀?</source>
        <translation>Lekteren er {length} ganger {breadth}, og flyter i sjøvann på {draft} med KG {kg}. En vekt på {load} lastes {height} over kjølen. Hva blir ny GM₀?</translation>
    </message>
    <message>
        <source>The barge now displaces {displacement} at {new_draft}. KB {kb} + BM₀ {bm0} − KG {new_kg} = {gm0}.</source>
        <translation>Lekteren fortrenger nå {displacement} på {new_draft}. KB {kb} + BM₀ {bm0} − KG {new_kg} = {gm0}.</translation>
    </message>
    <message>
        <source>A hung weight</source>
        <translation>En hengende vekt</translation>
    </message>
    <message>
        <source>A weight of 20 t stands on the deck, and counts in G like any other.</source>
        <translation>En vekt på 20 t står på dekket, og teller med i G som enhver annen.</translation>
    </message>
    <message>
        <source>A derrick lifts the weight one centimetre off the deck. What happens to G?</source>
        <translation>En lastebom løfter vekten én centimeter fra dekket. Hva skjer med G?</translation>
    </message>
    <message>
        <source>It hardly moves</source>
        <translation>Det flytter seg knapt</translation>
    </message>
    <message>
        <source>It rises at once</source>
        <translation>Det stiger straks</translation>
    </message>
    <message>
        <source>It falls</source>
        <translation>Det synker</translation>
    </message>
    <message>
        <source>The weight now pulls straight down from the derrick&apos;s head, at any heel. It acts as if it were there.</source>
        <translation>Vekten drar nå rett ned fra bomnokken, ved enhver krengning. Den virker som om den var der.</translation>
    </message>
    <message>
        <source>The moment it leaves the deck, the weight acts at the derrick&apos;s head. G rises by w·h/Δ, where h is the height of the head above the weight&apos;s old place.</source>
        <translation>I det øyeblikket vekten letter fra dekket, virker den i bomnokken. G stiger w·h/Δ, der h er nokkens høyde over vektens gamle plass.</translation>
    </message>
    <message>
        <source>Move the weight up and down its rope. Nothing changes: only the place of the head counts.</source>
        <translation>Flytt vekten opp og ned i tauet. Ingenting endres: bare nokkens plass teller.</translation>
    </message>
    <message>
        <source>Now move the head out over the side. The lift has lowered GM₀ just when the heeling moment is greatest.</source>
        <translation>Sving nå nokken ut over siden. Løftet har senket GM₀ nettopp når det krengende momentet er størst.</translation>
    </message>
    <message>
        <source>The barge displaces {displacement}. A weight of {load} is lifted from the deck, {depth} above the keel, by a derrick whose head is {height} above the keel. How far does G rise?</source>
        <translation>Lekteren fortrenger {displacement}. En vekt på {load} løftes fra dekket, {depth} over kjølen, med en bom der nokken er {height} over kjølen. Hvor mye stiger G?</translation>
    </message>
    <message>
        <source>{load} × ({height} − {depth}) / {displacement} = {g_rise}.</source>
        <translation>{load} × ({height} − {depth}) / {displacement} = {g_rise}.</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Fri overflate</translation>
    </message>
    <message>
        <source>A tank that is pressed full is like solid cargo. The liquid cannot move, and G stays where it is as the barge heels.</source>
        <translation>En helt full tank er som fast last. Væsken kan ikke flytte seg, og G blir der det er når lekteren krenger.</translation>
    </message>
    <message>
        <source>In a slack tank the liquid runs to the low side, and takes G with it. That shortens GZ, as if G had risen by i/∇, where i is the second moment of the liquid&apos;s surface.</source>
        <translation>I en slakk tank renner væsken til den lave siden og tar G med seg. Det korter inn GZ som om G hadde steget i/∇, der i er treghetsmomentet til væskeoverflaten.</translation>
    </message>
    <message>
        <source>Change the fill. At small heels the loss depends on the surface, not on how much liquid there is. At a large heel, a shallow layer runs into the corner and does less harm.</source>
        <translation>Endre fyllingen. Ved liten krengning avhenger tapet av overflaten, ikke av væskemengden. Ved stor krengning renner et tynt lag ned i hjørnet og gjør mindre skade.</translation>
    </message>
    <message>
        <source>A bulkhead divides the tank along its centreline. What is left of the loss of GM₀?</source>
        <translation>Et skott deler tanken langs senterlinjen. Hva blir igjen av tapet i GM₀?</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>A half</source>
        <translation>Halvparten</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>En firedel</translation>
    </message>
    <message>
        <source>Each half has half the breadth, and so an eighth of the second moment. Two eighths make a quarter.</source>
        <translation>Hver halvdel har halve bredden, og dermed en åttedel av treghetsmomentet. To åttedeler er en firedel.</translation>
    </message>
    <message>
        <source>One bulkhead quarters the loss, and two leave a ninth of it. That is why wide tanks are divided fore and aft.</source>
        <translation>Ett skott gir en firedel av tapet, og to gir en nidel. Derfor deles brede tanker langskips.</translation>
    </message>
    <message>
        <source>The barge displaces {displacement} of sea water. Its slack tank of sea water is {extent} long and {tank_breadth} wide. What is the free-surface correction?</source>
        <translation>Lekteren fortrenger {displacement} sjøvann. Den slakke tanken med sjøvann er {extent} lang og {tank_breadth} bred. Hva er korreksjonen for fri væskeoverflate?</translation>
    </message>
    <message>
        <source>i = {extent} × ({tank_breadth})³ / 12, and ∇ = {length} × {breadth} × {draft}. So i/∇ = {correction}, and GM₀ falls from {solid_gm} to {gm0}.</source>
        <translation>i = {extent} × ({tank_breadth})³ / 12, og ∇ = {length} × {breadth} × {draft}. Altså er i/∇ = {correction}, og GM₀ faller fra {solid_gm} til {gm0}.</translation>
    </message>
    <message>
        <source>The inclining test</source>
        <translation>Krengeprøven</translation>
    </message>
    <message>
        <source>KM follows from a ship&apos;s lines, but KG has to be measured. For that, a known weight stands on deck, and a long pendulum hangs over a batten.</source>
        <translation>KM følger av skipets linjer, men KG må måles. Til det står en kjent vekt på dekket, og en lang pendel henger over en målestav.</translation>
    </message>
    <message>
        <source>Move the weight across. The deflection over the pendulum&apos;s length is tan φ, and GM₀ = w·d / (Δ·tan φ). Then KG = KM − GM₀.</source>
        <translation>Flytt vekten til siden. Utslaget delt på pendelens lengde er tan φ, og GM₀ = w·d / (Δ·tan φ). Da er KG = KM − GM₀.</translation>
    </message>
    <message>
        <source>Move it to the other side too. The readings should lie on one straight line; a reading that does not points to wind, a tight mooring or a slack tank.</source>
        <translation>Flytt den til den andre siden også. Avlesningene skal ligge på én rett linje; en som ikke gjør det, tyder på vind, en stram fortøyning eller en slakk tank.</translation>
    </message>
    <message>
        <source>The heel must be small, since M rises as the barge heels. With a high G the same weight heels it too far, the line bends, and the test gives a KG that is too low.</source>
        <translation>Krengningen må være liten, siden M stiger når lekteren krenger. Med høy G krenger samme vekt den for mye, linjen bøyer av, og prøven gir for lav KG.</translation>
    </message>
    <message>
        <source>The barge displaces {displacement}. A weight of {load} is moved {place}, and a pendulum of {rope} is deflected by {deflection}. What is GM₀?</source>
        <translation>Lekteren fortrenger {displacement}. En vekt på {load} flyttes {place}, og en pendel på {rope} slår ut {deflection}. Hva er GM₀?</translation>
    </message>
    <message>
        <source>{load} × {place} × {rope} / ({displacement} × {deflection}) = {measured_gm}. KM is {km}, so KG is {measured_kg}.</source>
        <translation>{load} × {place} × {rope} / ({displacement} × {deflection}) = {measured_gm}. KM er {km}, så KG er {measured_kg}.</translation>
    </message>
    <message>
        <source>Trim and the centre of flotation</source>
        <translation>Trim og flotasjonssenteret</translation>
    </message>
    <message>
        <source>This barge has a pointed bow, so the centre of its waterplane lies aft of midships. That centre is F, the centre of flotation. Move the weight along the deck.</source>
        <translation>Denne lekteren har spiss baug, så vannplanets senter ligger aktenfor midtskips. Det senteret er F, flotasjonssenteret. Flytt vekten langs dekket.</translation>
    </message>
    <message>
        <source>The barge floats level. A weight is put down exactly amidships. How does the barge trim?</source>
        <translation>Lekteren flyter uten trim. En vekt settes ned nøyaktig midtskips. Hvordan trimmer lekteren?</translation>
    </message>
    <message>
        <source>By the stern</source>
        <translation>Akterover</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Ikke i det hele tatt</translation>
    </message>
    <message>
        <source>By the bow</source>
        <translation>Forover</translation>
    </message>
    <message>
        <source>Midships is forward of F. The new layer of buoyancy has its centre at F, so the weight&apos;s moment about F puts the bow down.</source>
        <translation>Midtskips er foran F. Det nye laget med oppdrift har senteret sitt i F, så vektens moment om F trykker baugen ned.</translation>
    </message>
    <message>
        <source>Over F, the weight sinks the barge without trimming it. On the plot, the two draughts cross there.</source>
        <translation>Over F senker vekten lekteren uten å trimme den. I diagrammet krysser de to dypgangene hverandre der.</translation>
    </message>
    <message>
        <source>Anywhere else, the barge sinks by the same amount at F, and turns about F. The end that is further from F changes its draught the more.</source>
        <translation>Alle andre steder synker lekteren like mye ved F, og dreier om F. Den enden som er lengst fra F, endrer dypgangen mest.</translation>
    </message>
    <message>
        <source>F is at {lcf} from midships, and MCT is {mct}. A weight of {load} is loaded {place} forward of midships. What is the trim by the bow?</source>
        <translation>F ligger {lcf} fra midtskips, og MCT er {mct}. En vekt på {load} lastes {place} foran midtskips. Hva blir forlig trim?</translation>
    </message>
    <message>
        <source>The moment about F is {load} × ({place} − ({lcf})). Divide it by MCT, {mct}, to get nearly {trim}.</source>
        <translation>Momentet om F er {load} × ({place} − ({lcf})). Delt på MCT, {mct}, gir det nesten {trim}.</translation>
    </message>
    <message>
        <source>A bilged compartment</source>
        <translation>Et lekk rom</translation>
    </message>
    <message>
        <source>A compartment amidships is open to the sea. By the method of lost buoyancy it is no longer part of the barge: the weight and G stay as they were, and the rest sinks deeper.</source>
        <translation>Et rom midtskips er åpent mot sjøen. Etter metoden med tapt oppdrift hører det ikke lenger til lekteren: vekten og G er som før, og resten synker dypere.</translation>
    </message>
    <message>
        <source>By the method of added weight, the water is cargo with a free surface. The displacement, G and GM₀ are all different, but the waterline is the same, and so is the stiffness Δ·GM₀.</source>
        <translation>Etter metoden med tillagt vekt er vannet last med fri overflate. Deplasementet, G og GM₀ blir andre, men vannlinjen er den samme, og det er også stivheten Δ·GM₀.</translation>
    </message>
    <message>
        <source>Move the compartment towards an end. The barge trims about the centre of what is left of its waterplane, and soon runs out of freeboard.</source>
        <translation>Flytt rommet mot en ende. Lekteren trimmer om senteret av det som er igjen av vannplanet, og går snart tom for fribord.</translation>
    </message>
    <message>
        <source>A box barge {length} long floats at {draft}. An empty compartment amidships, {extent} long, is bilged. What is the new draught?</source>
        <translation>En kasselekter som er {length} lang, flyter på {draft}. Et tomt rom midtskips, {extent} langt, springer lekk. Hva blir ny dypgang?</translation>
    </message>
    <message>
        <source>The intact length must displace the same volume: {draft} × {length} / ({length} − {extent}) = {draft_forward}.</source>
        <translation>Den intakte lengden må fortrenge samme volum: {draft} × {length} / ({length} − {extent}) = {draft_forward}.</translation>
    </message>
    <message>
        <source>Form against ballast</source>
        <translation>Form mot ballast</translation>
    </message>
    <message>
        <source>GZ has two parts. Form stability is how far B moves out. Weight stability is BG·sin φ, which counts against the hull while G is above B.</source>
        <translation>GZ har to deler. Formstabiliteten er hvor langt B flytter seg ut. Vektstabiliteten er BG·sin φ, som virker mot skroget så lenge G er over B.</translation>
    </message>
    <message>
        <source>Move the deck edge in. BM₀ goes as the square of the breadth, so a narrow hull has little form stability. With G this high, it cannot stand upright.</source>
        <translation>Flytt dekkskanten innover. BM₀ øker med kvadratet av bredden, så et smalt skrog har lite formstabilitet. Med G så høyt kan det ikke stå opprett.</translation>
    </message>
    <message>
        <source>Now move the ballast down on its fin. The form&apos;s part stays the same, but G falls by w·d/Δ.</source>
        <translation>Senk nå ballasten på finnen. Formens del er den samme, men G synker w·d/Δ.</translation>
    </message>
    <message>
        <source>With enough ballast G is below B, and both parts right the hull. It comes back from any heel, where the wide barge would stay upside down.</source>
        <translation>Med nok ballast er G under B, og begge delene retter skroget. Det reiser seg fra enhver krengning, der den brede lekteren ville blitt liggende opp ned.</translation>
    </message>
    <message>
        <source>The hull displaces {displacement}, with KM {km} and KG {kg}. Its {load} of ballast is lowered from the keel to a height of {height}. What is GM₀ then?</source>
        <translation>Skroget fortrenger {displacement}, med KM {km} og KG {kg}. Ballasten på {load} senkes fra kjølen til høyden {height}. Hva er GM₀ da?</translation>
    </message>
    <message>
        <source>G moves by {load} × ({height}) / {displacement} = {g_rise}. So GM₀ = {km} − {new_kg} = {gm0}.</source>
        <translation>G flytter seg {load} × ({height}) / {displacement} = {g_rise}. Altså er GM₀ = {km} − {new_kg} = {gm0}.</translation>
    </message>
    <message>
        <source>A gust and the balance of areas</source>
        <translation>Et vindkast og arealbalansen</translation>
    </message>
    <message>
        <source>A light gust strikes the upright barge. How does its greatest heel compare with its heel in a steady wind of that strength?</source>
        <translation>Et lett vindkast treffer den opprette lekteren. Hvordan er største krengning, sammenlignet med krengningen i stø vind av samme styrke?</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Like stor</translation>
    </message>
    <message>
        <source>About twice as great</source>
        <translation>Omtrent dobbelt så stor</translation>
    </message>
    <message>
        <source>About four times as great</source>
        <translation>Omtrent fire ganger så stor</translation>
    </message>
    <message>
        <source>While GZ is nearly a straight line, the two areas are equal triangles, and the second ends at twice the steady heel.</source>
        <translation>Så lenge GZ er nesten en rett linje, er de to arealene like trekanter, og det andre ender ved det dobbelte av den statiske krengningen.</translation>
    </message>
    <message>
        <source>A steady wind heels the barge to the dashed outline, where GZ equals the wind&apos;s lever. The same wind as a sudden gust throws it further. Change the wind&apos;s lever.</source>
        <translation>Stø vind krenger lekteren til det stiplede omrisset, der GZ er lik vindens arm. Samme vind som et brått kast slenger den lenger. Endre vindens arm.</translation>
    </message>
    <message>
        <source>Area a is the work that the wind does beyond what the barge resists, and it becomes speed of roll. The barge stops when area b has taken all of that back.</source>
        <translation>Areal a er arbeidet vinden gjør utover det lekteren står imot, og det blir til rullefart. Lekteren stanser når areal b har tatt alt tilbake.</translation>
    </message>
    <message>
        <source>The barge could stand this wind if it rose slowly. As a gust it capsizes the barge, since b cannot match a. The weather criterion compares the same two areas.</source>
        <translation>Lekteren ville tålt denne vinden om den økte langsomt. Som et kast kantrer den lekteren, siden b ikke kan bli like stort som a. Værkriteriet sammenligner de samme to arealene.</translation>
    </message>
    <message>
        <source>GM₀ is {gm0}, and a gust with a lever of {lever} strikes the upright barge. Taking GZ as a straight line, what is the greatest heel?</source>
        <translation>GM₀ er {gm0}, og et vindkast med en arm på {lever} treffer den opprette lekteren. Hva blir største krengning når GZ regnes som en rett linje?</translation>
    </message>
    <message>
        <source>The steady heel is nearly {lever} / {gm0} radians, or {steady_heel}. The gust doubles it.</source>
        <translation>Den statiske krengningen er nesten {lever} / {gm0} radianer, eller {steady_heel}. Kastet dobler den.</translation>
    </message>
    <message>
        <source>With a swallowtail in each quadrant there are 16 cusps. The map shows which rectangles have them, and the dot is this one.</source>
        <translation>Med en svalehale i hver kvadrant er det 16 spisser. Kartet viser hvilke rektangler som har dem, og prikken er dette.</translation>
    </message>
    <message>
        <source>A triangle&apos;s B-curve is one hyperbola until a deck edge is immersed, and its evolute is a Lamé curve.</source>
        <translation>B-kurven til en trekant er én hyperbel til en dekkskant går under, og evoluten er en Lamé-kurve.</translation>
    </message>
    <message>
        <source>A trapezoid is a triangle less a tip that stays wet. Its curves are the triangle&apos;s, enlarged about the centroid of that tip.</source>
        <translation>Et trapes er en trekant minus en spiss som forblir våt. Kurvene er trekantens, forstørret om tyngdepunktet til den spissen.</translation>
    </message>
    <message>
        <source>Splines through the table give every heel between its rows. The metacentres lie on the curve that all those lines touch: the ship&apos;s metacentric evolute.</source>
        <translation>Splinekurver gjennom tabellen gir enhver krengning mellom radene. Metasentrene ligger på kurven som alle disse linjene berører: skipets metasentriske evolute.</translation>
    </message>
    <message>
        <source>With G, the table gives GZ = KN − KG·sin φ. The curve&apos;s first tangent reaches GM₀ at one radian. Move the KG slider, and compare B and M with their upright places.</source>
        <translation>Med G gir tabellen GZ = KN − KG·sin φ. Kurvens første tangent når GM₀ ved én radian. Flytt KG-glideren, og sammenlign B og M med de opprette plassene.</translation>
    </message>
    <message>
        <source>Trapezoids give this barge&apos;s area exactly, but not It: they give 56.667 m⁴ in place of 56 m⁴. The error goes straight into GMt, as that of Il goes into GMl.</source>
        <translation>Trapeser gir denne lekterens areal nøyaktig, men ikke It: de gir 56,667 m⁴ i stedet for 56 m⁴. Feilen går rett inn i GMt, slik feilen i Il går inn i GMl.</translation>
    </message>
    <message>
        <source>Amidships, the weight is forward of F, and the bow goes down.</source>
        <translation>Midtskips er vekten foran F, og baugen går ned.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>the limit is %1 %2, and this has more</source>
        <translation>grensen er %1 %2, og her er det flere</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nei</translation>
    </message>
    <message>
        <source>there is no hull to show</source>
        <translation>det finnes ikke noe skrog å vise</translation>
    </message>
    <message>
        <source>the hull has no section there</source>
        <translation>skroget har ikke noe tverrsnitt der</translation>
    </message>
    <message>
        <source>the hull has no waterline at a draught of %1</source>
        <translation>skroget har ingen vannlinje ved dypgang %1</translation>
    </message>
    <message>
        <source>this hull&apos;s waterplane is in several pieces, so one line of half-breadths does not describe it</source>
        <translation>dette skrogets vannlinjeplan består av flere deler, så én linje med halvbredder beskriver det ikke</translation>
    </message>
    <message>
        <source>a waterline needs at least two points, and a breadth above zero</source>
        <translation>en vannlinje må ha minst to punkter og en viss bredde</translation>
    </message>
    <message>
        <source>Stn</source>
        <translation>Spt.</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Half-breadth</source>
        <translation>Halvbredde</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>The rule&apos;s multiplier</source>
        <translation>Regelens faktor</translation>
    </message>
    <message>
        <source>m·y</source>
        <translation>m·y</translation>
    </message>
    <message>
        <source>Product for the area</source>
        <translation>For arealet</translation>
    </message>
    <message>
        <source>m·x·y</source>
        <translation>m·x·y</translation>
    </message>
    <message>
        <source>Product for LCF</source>
        <translation>For LCF</translation>
    </message>
    <message>
        <source>m·x²·y</source>
        <translation>m·x²·y</translation>
    </message>
    <message>
        <source>Product for Il</source>
        <translation>For Il</translation>
    </message>
    <message>
        <source>m·y³</source>
        <translation>m·y³</translation>
    </message>
    <message>
        <source>Product for It</source>
        <translation>For It</translation>
    </message>
    <message>
        <source>BM</source>
        <translation>BM</translation>
    </message>
    <message>
        <source>It / (Aw·d), for a hull with upright sides and a flat bottom</source>
        <translation>It / (Aw·d), for et skrog med loddrette sider og flat bunn</translation>
    </message>
    <message>
        <source>GM</source>
        <translation>GM</translation>
    </message>
    <message>
        <source>d/2 + BM − KG, for that hull</source>
        <translation>d/2 + BM − KG, for det skroget</translation>
    </message>
    <message>
        <source>--mirror is for one line from keel to deck, and this table has several rings</source>
        <translation>--mirror er for én linje fra kjøl til dekk, og denne tabellen har flere ringer</translation>
    </message>
    <message>
        <source>the table was taken as the whole section; if it is one side, give --mirror</source>
        <translation>tabellen ble tolket som hele tverrsnittet; er den bare én side, oppgi --mirror</translation>
    </message>
    <message>
        <source>the draught is measured from z = 0, and the section&apos;s lowest point is at z = %1</source>
        <translation>dypgangen måles fra z = 0, og tverrsnittets laveste punkt ligger ved z = %1</translation>
    </message>
    <message>
        <source>True height above K, with the ship heeled</source>
        <translation>Sann høyde over K, med skipet krenget</translation>
    </message>
    <message>
        <source>In the ship&apos;s axes: KN and the height, turned through the heel</source>
        <translation>I skipets akser: KN og høyden, dreid med krengevinkelen</translation>
    </message>
    <message>
        <source>Heel</source>
        <translation>Krengning</translation>
    </message>
    <message>
        <source>Water level</source>
        <translation>Vannivå</translation>
    </message>
    <message>
        <source>KN</source>
        <translation>KN</translation>
    </message>
    <message>
        <source>The distance from K to the line of buoyancy</source>
        <translation>Fra K til oppdriftslinjen</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>B y</source>
        <translation>B y</translation>
    </message>
    <message>
        <source>B z</source>
        <translation>B z</translation>
    </message>
    <message>
        <source>M y</source>
        <translation>M y</translation>
    </message>
    <message>
        <source>M z</source>
        <translation>M z</translation>
    </message>
    <message>
        <source>only faint lines close this figure; if they are a grid, its border is open and the results are wrong</source>
        <translation>bare svake linjer lukker denne figuren; er de et rutenett, er omrisset åpent og resultatene feil</translation>
    </message>
    <message>
        <source>the border round pixel %1,%2 is open, or there is none; trace it along its line instead</source>
        <translation>omrisset rundt piksel (%1; %2) er åpent eller mangler; spor det heller langs linjen</translation>
    </message>
    <message>
        <source>the figure round pixel %1,%2 is too small to trace</source>
        <translation>figuren rundt piksel (%1; %2) er for liten til å spores</translation>
    </message>
    <message numerus="yes">
        <source>took %n closed shapes inside the figure as holes</source>
        <translation>
            <numerusform>tolket %n lukket form inni figuren som hull</numerusform>
            <numerusform>tolket %n lukkede former inni figuren som hull</numerusform>
        </translation>
    </message>
    <message>
        <source>perspective needs four calibration points with their values</source>
        <translation>perspektiv krever fire kalibreringspunkter med verdier</translation>
    </message>
    <message>
        <source>calibration needs three points with their values</source>
        <translation>kalibrering krever tre punkter med verdier</translation>
    </message>
    <message>
        <source>the calibration points lie nearly in a line on the image; move one well to the side</source>
        <translation>kalibreringspunktene ligger nesten på linje i bildet; flytt ett godt til siden</translation>
    </message>
    <message>
        <source>the calibration points&apos; values lie nearly in a line; check what was typed</source>
        <translation>verdiene til kalibreringspunktene ligger nesten på linje; kontroller det som er skrevet inn</translation>
    </message>
    <message>
        <source>the calibration points do not define a scale: three of them are in a line, or their values are mixed up</source>
        <translation>kalibreringspunktene bestemmer ingen avbildning: tre av dem ligger på linje, eller verdiene er byttet om</translation>
    </message>
    <message>
        <source>the image is only %1 × %2 pixels, which is too small to trace</source>
        <translation>bildet er bare %1 × %2 piksler, og det er for lite til å spores</translation>
    </message>
    <message>
        <source>the pixel %1,%2 is outside the image, which is %3 × %4</source>
        <translation>piksel (%1; %2) ligger utenfor bildet, som er %3 × %4</translation>
    </message>
    <message>
        <source>the trace crosses %1 pixels without ink, near pixel %2,%3; check it there</source>
        <translation>sporet krysser %1 piksler uten strek, nær piksel (%2; %3); kontroller det der</translation>
    </message>
    <message>
        <source>a line needs at least two points</source>
        <translation>en linje må ha minst to punkter</translation>
    </message>
    <message>
        <source>the line crosses the centreline, y = 0, before x = %1; trace one side only</source>
        <translation>linjen krysser senterlinjen, y = 0, før x = %1; spor bare én side</translation>
    </message>
    <message>
        <source>the line doubles back at x = %1; if the figure does, trace the whole of it as a plane figure</source>
        <translation>linjen snur ved x = %1; gjør figuren det, sporer du hele som en plan figur</translation>
    </message>
    <message>
        <source>a curve needs at least three points</source>
        <translation>en kurve må ha minst tre punkter</translation>
    </message>
    <message>
        <source>the curve reaches a heel of %1°; its x axis must be in degrees</source>
        <translation>kurven når en krengning på %1°; x-aksen må være i grader</translation>
    </message>
    <message>
        <source>the curve doubles back at %1°; a stability curve has one GZ for each heel</source>
        <translation>kurven snur ved %1°; en stabilitetskurve har én GZ for hver krengevinkel</translation>
    </message>
    <message>
        <source>a curve needs levers at three heels or more, to starboard of upright</source>
        <translation>en kurve må ha armer ved minst tre krengevinkler, til styrbord for opprett stilling</translation>
    </message>
    <message>
        <source>the trace starts at %1°, so areas are measured from there and not from upright</source>
        <translation>sporet begynner ved %1°, så arealene regnes derfra og ikke fra opprett stilling</translation>
    </message>
    <message>
        <source>GZ still rises where the trace ends, so the true maximum may lie beyond it</source>
        <translation>GZ stiger fortsatt der sporet slutter, så det virkelige maksimum kan ligge lenger ute</translation>
    </message>
    <message>
        <source>the point on the tangent is too near upright to give GM; pick it further along</source>
        <translation>punktet på tangenten ligger for nær opprett stilling til å gi GM; velg det lenger ute</translation>
    </message>
    <message>
        <source>GM, as typed</source>
        <translation>GM, innskrevet</translation>
    </message>
    <message>
        <source>GM, from the tangent</source>
        <translation>GM, fra tangenten</translation>
    </message>
    <message>
        <source>GM, estimated</source>
        <translation>GM, anslått</translation>
    </message>
    <message>
        <source>a hole needs at least three points, inside a traced figure</source>
        <translation>et hull må ha minst tre punkter, inni en sporet figur</translation>
    </message>
    <message>
        <source>Area, %1° to %2°</source>
        <translation>Areal, %1° til %2°</translation>
    </message>
    <message>
        <source>The area under the curve. It is not given where the trace does not reach</source>
        <translation>Under kurven. Det oppgis ikke der sporet ikke rekker</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Avstand</translation>
    </message>
    <message>
        <source>The distance from the previous point. It is meaningful only if both axes have the same unit</source>
        <translation>Fra forrige punkt; den gir bare mening hvis begge aksene har samme enhet</translation>
    </message>
    <message>
        <source>there is already a station at x = %1</source>
        <translation>det finnes allerede et spant ved x = %1</translation>
    </message>
    <message>
        <source>“%1” crosses the centreline; trace one side of each station</source>
        <translation>«%1» krysser senterlinjen; spor én side av hvert spant</translation>
    </message>
    <message>
        <source>a hull needs at least two stations</source>
        <translation>et skrog må ha minst to spant</translation>
    </message>
    <message>
        <source>the calibration points miss their fit by up to %1 pixels; check their values, or correct for perspective</source>
        <translation>kalibreringspunktene avviker fra tilpasningen med opptil %1 piksler; kontroller verdiene, eller korriger for perspektiv</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 til %2</translation>
    </message>
    <message>
        <source>the mesh leaks: %1 of edge is open, within x %2, y %3 and z %4. Only an open deck or end can be capped; close this hole in the program that made the mesh</source>
        <translation>flatenettet lekker: %1 kant er åpen, innenfor x %2, y %3 og z %4. Bare et åpent dekk eller en åpen ende kan lukkes; tett dette hullet i programmet som laget flatenettet</translation>
    </message>
    <message numerus="yes">
        <source>filled %n narrow cracks</source>
        <translation>
            <numerusform>tettet %n smal sprekk</numerusform>
            <numerusform>tettet %n smale sprekker</numerusform>
        </translation>
    </message>
    <message>
        <source>capped %1 of open deck, level from side to side, and took it as watertight</source>
        <translation>lukket %1 åpent dekk, vannrett fra side til side, og regnet det som vanntett</translation>
    </message>
    <message>
        <source>capped %1 of open transom or end</source>
        <translation>lukket %1 åpent akterspeil eller åpen ende</translation>
    </message>
    <message>
        <source>it cannot be mirrored: it lies on both sides of y = 0, from %1 to %2</source>
        <translation>flatenettet kan ikke speiles: det ligger på begge sider av y = 0, fra %1 til %2</translation>
    </message>
    <message>
        <source>the mesh encloses no volume</source>
        <translation>flatenettet omslutter ikke noe volum</translation>
    </message>
    <message numerus="yes">
        <source>sewed loose patches together at %n points, across gaps of up to %1</source>
        <translation>
            <numerusform>sydde sammen løse flatestykker i %n punkt, over gliper på opptil %1</numerusform>
            <numerusform>sydde sammen løse flatestykker i %n punkter, over gliper på opptil %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>reversed %n triangles that faced the opposite way to their neighbours</source>
        <translation>
            <numerusform>snudde %n trekant som var orientert motsatt av naboene</numerusform>
            <numerusform>snudde %n trekanter som var orientert motsatt av naboene</numerusform>
        </translation>
    </message>
    <message>
        <source>it is half a hull, and was mirrored about y = 0</source>
        <translation>det er et halvt skrog, og ble speilet om y = 0</translation>
    </message>
    <message numerus="yes">
        <source>left out %n patches that lie on top of others</source>
        <translation>
            <numerusform>utelot %n flatestykke som ligger oppå andre</numerusform>
            <numerusform>utelot %n flatestykker som ligger oppå andre</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n sheets of no thickness, such as bulkheads</source>
        <translation>
            <numerusform>utelot %n flate uten tykkelse, for eksempel et skott</numerusform>
            <numerusform>utelot %n flater uten tykkelse, for eksempel skott</numerusform>
        </translation>
    </message>
    <message>
        <source>the mesh has no triangles</source>
        <translation>flatenettet har ingen trekanter</translation>
    </message>
    <message numerus="yes">
        <source>left out %n triangles that repeat others</source>
        <translation>
            <numerusform>utelot %n trekant som gjentar en annen</numerusform>
            <numerusform>utelot %n trekanter som gjentar andre</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>welded %n vertices to others less than %1 away</source>
        <translation>
            <numerusform>slo sammen %n hjørnepunkt med et annet under %1 unna</numerusform>
            <numerusform>slo sammen %n hjørnepunkter med andre under %1 unna</numerusform>
        </translation>
    </message>
    <message>
        <source>left out parts of the mesh that have no thickness</source>
        <translation>utelot deler av flatenettet som ikke har tykkelse</translation>
    </message>
    <message>
        <source>reversed a body whose triangles faced inwards</source>
        <translation>vrengte et legeme som var orientert innover, riktig vei</translation>
    </message>
    <message>
        <source>left out a body of %1 that lies inside another</source>
        <translation>utelot et legeme på %1 som ligger inni et annet</translation>
    </message>
    <message>
        <source>a figure needs at least three points</source>
        <translation>en figur må ha minst tre punkter</translation>
    </message>
    <message>
        <source>the border crosses itself at %1</source>
        <translation>omrisset krysser seg selv ved %1</translation>
    </message>
    <message>
        <source>the border encloses no area</source>
        <translation>omrisset omslutter ikke noe areal</translation>
    </message>
    <message>
        <source>a hole lies outside the border at %1</source>
        <translation>et hull ligger utenfor omrisset ved %1</translation>
    </message>
    <message>
        <source>two holes overlap at %1</source>
        <translation>to hull overlapper ved %1</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Areal</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Omkrets</translation>
    </message>
    <message>
        <source>Including the holes</source>
        <translation>Hull medregnet</translation>
    </message>
    <message>
        <source>Centroid x</source>
        <translation>Arealsenter x</translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation>Arealsenter y</translation>
    </message>
    <message>
        <source>Ix</source>
        <translation>Ix</translation>
    </message>
    <message>
        <source>Second moment about the horizontal axis through the centroid</source>
        <translation>Treghetsmoment om den vannrette aksen gjennom arealsenteret</translation>
    </message>
    <message>
        <source>Iy</source>
        <translation>Iy</translation>
    </message>
    <message>
        <source>Second moment about the vertical axis through the centroid</source>
        <translation>Treghetsmoment om den loddrette aksen gjennom arealsenteret</translation>
    </message>
    <message>
        <source>Ixy</source>
        <translation>Ixy</translation>
    </message>
    <message>
        <source>Product of area about the centroid</source>
        <translation>Treghetsprodukt om arealsenteret</translation>
    </message>
    <message>
        <source>Maximum I</source>
        <translation>Største I</translation>
    </message>
    <message>
        <source>The greater principal moment</source>
        <translation>Største hovedtreghetsmoment</translation>
    </message>
    <message>
        <source>Minimum I</source>
        <translation>Minste I</translation>
    </message>
    <message>
        <source>The lesser principal moment</source>
        <translation>Minste hovedtreghetsmoment</translation>
    </message>
    <message>
        <source>Principal angle</source>
        <translation>Hovedaksevinkel</translation>
    </message>
    <message>
        <source>The angle of the axis with the maximum moment, anticlockwise from x</source>
        <translation>For aksen med størst moment, mot urviseren fra x</translation>
    </message>
    <message>
        <source>Radius of gyration, x</source>
        <translation>Treghetsradius, x</translation>
    </message>
    <message>
        <source>Radius of gyration, y</source>
        <translation>Treghetsradius, y</translation>
    </message>
    <message>
        <source>Maximum radius</source>
        <translation>Største radius</translation>
    </message>
    <message>
        <source>Minimum radius</source>
        <translation>Minste radius</translation>
    </message>
    <message>
        <source>First moment about x</source>
        <translation>Statisk moment om x</translation>
    </message>
    <message>
        <source>First moment about y</source>
        <translation>Statisk moment om y</translation>
    </message>
    <message>
        <source>Ix about the given axis</source>
        <translation>Ix om den gitte aksen</translation>
    </message>
    <message>
        <source>Iy about the given axis</source>
        <translation>Iy om den gitte aksen</translation>
    </message>
    <message>
        <source>Ixy about the given axes</source>
        <translation>Ixy om de gitte aksene</translation>
    </message>
    <message>
        <source>A check: rotating the axes leaves the trace and the determinant unchanged</source>
        <translation>En kontroll: sporet og determinanten er uendret når aksene dreies</translation>
    </message>
    <message>
        <source>Ix + Iy</source>
        <translation>Ix + Iy</translation>
    </message>
    <message>
        <source>Maximum + minimum I</source>
        <translation>Største + minste I</translation>
    </message>
    <message>
        <source>Ix·Iy − Ixy²</source>
        <translation>Ix·Iy − Ixy²</translation>
    </message>
    <message>
        <source>Maximum × minimum I</source>
        <translation>Største × minste I</translation>
    </message>
    <message>
        <source>The area of both halves</source>
        <translation>Av begge halvdeler</translation>
    </message>
    <message>
        <source>LCF</source>
        <translation>LCF</translation>
    </message>
    <message>
        <source>The x of the centre of the area</source>
        <translation>Senterets x</translation>
    </message>
    <message>
        <source>It</source>
        <translation>It</translation>
    </message>
    <message>
        <source>Second moment about the centreline</source>
        <translation>Treghetsmoment om senterlinjen</translation>
    </message>
    <message>
        <source>Il</source>
        <translation>Il</translation>
    </message>
    <message>
        <source>Second moment about the transverse axis through the centre of the area</source>
        <translation>Treghetsmoment om tverrskipsaksen gjennom senteret</translation>
    </message>
    <message>
        <source>the hull encloses no volume</source>
        <translation>skroget omslutter ikke noe volum</translation>
    </message>
    <message>
        <source>the forward perpendicular must lie forward of the aft one</source>
        <translation>forre perpendikulær må ligge foran aktre</translation>
    </message>
    <message>
        <source>Trawler</source>
        <translation>Tråler</translation>
    </message>
    <message>
        <source>Cargo ship</source>
        <translation>Lasteskip</translation>
    </message>
    <message>
        <source>Keel yacht</source>
        <translation>Kjølbåt</translation>
    </message>
    <message>
        <source>Hard-chine launch</source>
        <translation>Knekkspantbåt</translation>
    </message>
    <message>
        <source>Catamaran</source>
        <translation>Katamaran</translation>
    </message>
    <message>
        <source>Barge</source>
        <translation>Lekter</translation>
    </message>
    <message>
        <source>Wigley hull</source>
        <translation>Wigley-skrog</translation>
    </message>
    <message>
        <source>there is no type of hull “%1”; choose from %2</source>
        <translation>skrogtypen «%1» finnes ikke; velg blant %2</translation>
    </message>
    <message>
        <source>the length, breadth and depth must be above zero</source>
        <translation>lengde, bredde og dybde må være over null</translation>
    </message>
    <message>
        <source>Aft</source>
        <translation>Akter</translation>
    </message>
    <message>
        <source>Fore</source>
        <translation>Forut</translation>
    </message>
    <message>
        <source>AP</source>
        <translation>AP</translation>
    </message>
    <message>
        <source>FP</source>
        <translation>FP</translation>
    </message>
    <message>
        <source>stations describe a hull that is symmetric about y = 0, but this hull&apos;s volume is centred on y = %1 and its breadth on %2</source>
        <translation>spant beskriver et skrog som er symmetrisk om y = 0, men dette har volumsenteret ved y = %1 og midten av bredden ved %2</translation>
    </message>
    <message>
        <source>cut into %1 stations, the hull has a volume of %2 in place of %3 (%4 %)</source>
        <translation>delt opp i %1 spant rommer skroget %2 i stedet for %3 (%4 %)</translation>
    </message>
    <message>
        <source>; at a draught of %1 the displacement changes by %2 %</source>
        <translation>; ved dypgang %1 endres deplasementet med %2 %</translation>
    </message>
    <message>
        <source>there is already a waterline at z = %1</source>
        <translation>det finnes allerede en vannlinje ved z = %1</translation>
    </message>
    <message>
        <source>a waterline must stay between its neighbours</source>
        <translation>en vannlinje må holde seg mellom naboene</translation>
    </message>
    <message>
        <source>at x = %1 its offset would pass the keel, a knuckle or the deck edge; insert a new waterline instead</source>
        <translation>ved x = %1 ville spantemålet passere kjølen, en knekk eller dekkskanten; sett heller inn en ny vannlinje</translation>
    </message>
    <message>
        <source>a station needs at least one point; delete the station instead</source>
        <translation>et spant må ha minst ett punkt; slett heller spantet</translation>
    </message>
    <message>
        <source>a half-breadth cannot be negative</source>
        <translation>en halvbredde kan ikke være negativ</translation>
    </message>
    <message>
        <source>this waterline is above the station&apos;s deck; raise the deck first</source>
        <translation>denne vannlinjen ligger over dekket på spantet; hev dekket først</translation>
    </message>
    <message>
        <source>this waterline is below the station&apos;s keel; lower the keel first</source>
        <translation>denne vannlinjen ligger under kjølen på spantet; senk kjølen først</translation>
    </message>
    <message>
        <source>the keel must lie below the deck edge</source>
        <translation>kjølen må ligge under dekkskanten</translation>
    </message>
    <message>
        <source>the deck edge must lie above the keel</source>
        <translation>dekkskanten må ligge over kjølen</translation>
    </message>
    <message>
        <source>the station at x = %1 %2</source>
        <translation>spantet ved x = %1 %2</translation>
    </message>
    <message>
        <source>is not forward of the one before it, at %1</source>
        <translation>ligger ikke foran det forrige, ved %1</translation>
    </message>
    <message>
        <source>has no points</source>
        <translation>har ingen punkter</translation>
    </message>
    <message>
        <source>has a point more than 10,000 km from the origin</source>
        <translation>har et punkt mer enn 10 000 km fra origo</translation>
    </message>
    <message>
        <source>has a negative half-breadth, %1, at z = %2</source>
        <translation>har en negativ halvbredde, %1, ved z = %2</translation>
    </message>
    <message>
        <source>crosses itself at y = %1, z = %2; its points must run in order from keel to deck</source>
        <translation>krysser seg selv ved y = %1, z = %2; punktene må gå i rekkefølge fra kjøl til dekk</translation>
    </message>
    <message>
        <source>runs from deck to keel; its points must start at the keel</source>
        <translation>går fra dekk til kjøl; punktene må begynne ved kjølen</translation>
    </message>
    <message>
        <source>the station at x = %1 has points on both sides, and the sides differ. Offsets describe a symmetric hull: check for a stray minus sign, or import the hull as a mesh</source>
        <translation>spantet ved x = %1 har punkter på begge sider, og sidene er ulike. En spantetabell beskriver et symmetrisk skrog: se etter et feilplassert minustegn, eller hent inn skipet som flatenett</translation>
    </message>
    <message>
        <source>both sides are given; the one with positive y was used for both</source>
        <translation>begge sider er oppgitt; den med positiv y ble brukt for begge</translation>
    </message>
    <message>
        <source>more offsets are out of line, %1 in total</source>
        <translation>flere spantemål skiller seg ut, i alt %1</translation>
    </message>
    <message>
        <source>the half-breadth %1 at x = %2, z = %3 is far out of line with its neighbours, which suggest %4; it was used as given</source>
        <translation>halvbredden %1 ved x = %2, z = %3 avviker mye fra naboene, som tilsier %4; den ble brukt som den står</translation>
    </message>
    <message>
        <source>the height %1 at x = %2, y = %3 is far out of line with its neighbours, which suggest %4; it was used as given</source>
        <translation>høyden %1 ved x = %2, y = %3 avviker mye fra naboene, som tilsier %4; den ble brukt som den står</translation>
    </message>
    <message>
        <source>the offsets are so few that smooth curves and straight lines through them differ by %1 % in volume. Curves were used; if the hull has chines or flat panels, mark its knuckles or give --surface linear</source>
        <translation>spantemålene er så få at glatte kurver og rette linjer gjennom dem gir %1 % forskjell i volum. Kurver ble brukt; har skipet knekker eller plane plater, merk knekkene eller oppgi --surface linear</translation>
    </message>
    <message>
        <source>the draught, %1, must lie between the bottom at %2 and the top at %3</source>
        <translation>dypgangen, %1, må ligge mellom bunnen på %2 og toppen på %3</translation>
    </message>
    <message>
        <source>a section needs at least three corners</source>
        <translation>et tverrsnitt må ha minst tre hjørner</translation>
    </message>
    <message>
        <source>the section crosses itself at (%1, %2)</source>
        <translation>tverrsnittet krysser seg selv ved (%1; %2)</translation>
    </message>
    <message>
        <source>the section encloses no area</source>
        <translation>tverrsnittet omslutter ikke noe areal</translation>
    </message>
    <message>
        <source>at a draught of %1 the section displaces no water</source>
        <translation>ved dypgang %1 fortrenger ikke tverrsnittet noe vann</translation>
    </message>
    <message>
        <source>no floating position was found at %1° of heel: the nearest displaces %2 instead of %3, at %4° of trim</source>
        <translation>fant ingen flytestilling ved %1° krengning: den nærmeste fortrenger %2 i stedet for %3, ved %4° trim</translation>
    </message>
    <message>
        <source>at %1° of heel the ship has no equilibrium in trim and stands on end, with G at x = %2 and z = %3. Move G, reduce the displacement, or fix the trim</source>
        <translation>ved %1° krengning finner skipet ingen trimlikevekt og stiller seg på høykant, med G ved x = %2 og z = %3. Flytt G, lett skipet eller hold trimmen fast</translation>
    </message>
    <message>
        <source>the displacement must be above zero, not %1</source>
        <translation>deplasementet må være over null, ikke %1</translation>
    </message>
    <message>
        <source>at %1 the ship is too heavy to float: fully submerged, the hull displaces %2</source>
        <translation>med %1 er skipet for tungt til å flyte: helt under vann fortrenger skroget %2</translation>
    </message>
    <message>
        <source>%1 is too light to calculate: it is less than a billionth of the %2 that the hull can displace</source>
        <translation>%1 er for lett til å beregnes: det er under en milliarddel av de %2 som skroget kan fortrenge</translation>
    </message>
    <message>
        <source>no liquid has a density of %1; sea water has %2</source>
        <translation>ingen væske har tetthet %1; sjøvann har %2</translation>
    </message>
    <message>
        <source>Draught</source>
        <translation>Dypgang</translation>
    </message>
    <message>
        <source>Height of the water above the baseline, amidships</source>
        <translation>Vannflatens høyde over basislinjen, midtskips</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volum</translation>
    </message>
    <message>
        <source>Volume of the hull under water</source>
        <translation>Skrogets volum under vann</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Deplasement</translation>
    </message>
    <message>
        <source>Mass of the displaced water, which is the ship&apos;s mass</source>
        <translation>Massen av det fortrengte vannet, som er skipets masse</translation>
    </message>
    <message>
        <source>LCB</source>
        <translation>LCB</translation>
    </message>
    <message>
        <source>Longitudinal centre of buoyancy, forward of x = 0</source>
        <translation>Langskips oppdriftssenter, foran x = 0</translation>
    </message>
    <message>
        <source>KB</source>
        <translation>KB</translation>
    </message>
    <message>
        <source>Height of the centre of buoyancy above the baseline</source>
        <translation>Oppdriftssenterets høyde over basislinjen</translation>
    </message>
    <message>
        <source>Aw</source>
        <translation>Aw</translation>
    </message>
    <message>
        <source>Area of the waterplane</source>
        <translation>Vannlinjeareal</translation>
    </message>
    <message>
        <source>Longitudinal centre of flotation: the waterplane&apos;s centre, forward of x = 0</source>
        <translation>Langskips flotasjonssenter: vannlinjeplanets senter, foran x = 0</translation>
    </message>
    <message>
        <source>BMt</source>
        <translation>BMt</translation>
    </message>
    <message>
        <source>Transverse metacentric radius: the waterplane&apos;s second moment divided by the volume</source>
        <translation>Tverrskips metasenterradius: vannlinjeplanets treghetsmoment delt på volumet</translation>
    </message>
    <message>
        <source>BMl</source>
        <translation>BMl</translation>
    </message>
    <message>
        <source>Longitudinal metacentric radius</source>
        <translation>Langskips metasenterradius</translation>
    </message>
    <message>
        <source>KMt</source>
        <translation>KMt</translation>
    </message>
    <message>
        <source>Height of the transverse metacentre above the baseline</source>
        <translation>Tverrskips metasenters høyde over basislinjen</translation>
    </message>
    <message>
        <source>KMl</source>
        <translation>KMl</translation>
    </message>
    <message>
        <source>Height of the longitudinal metacentre above the baseline</source>
        <translation>Langskips metasenters høyde over basislinjen</translation>
    </message>
    <message>
        <source>TPC</source>
        <translation>TPC</translation>
    </message>
    <message>
        <source>Mass that increases the draught by one centimetre (or inch)</source>
        <translation>Masse som øker dypgangen med én centimeter (eller tomme)</translation>
    </message>
    <message>
        <source>TPI</source>
        <translation>TPI</translation>
    </message>
    <message>
        <source>MCT</source>
        <translation>MCT</translation>
    </message>
    <message>
        <source>Moment to change the trim by one centimetre (or inch)</source>
        <translation>Moment som endrer trimmen med én centimeter (eller tomme)</translation>
    </message>
    <message>
        <source>MTI</source>
        <translation>MTI</translation>
    </message>
    <message>
        <source>Wetted area</source>
        <translation>Våt flate</translation>
    </message>
    <message>
        <source>Wetted surface area, including an immersed transom</source>
        <translation>Våt overflate, medregnet neddykket akterspeil</translation>
    </message>
    <message>
        <source>Lwl</source>
        <translation>Lwl</translation>
    </message>
    <message>
        <source>Length of the waterline</source>
        <translation>Vannlinjelengde</translation>
    </message>
    <message>
        <source>Bwl</source>
        <translation>Bwl</translation>
    </message>
    <message>
        <source>Breadth of the waterline</source>
        <translation>Vannlinjebredde</translation>
    </message>
    <message>
        <source>Cb</source>
        <translation>Cb</translation>
    </message>
    <message>
        <source>Block coefficient: the volume divided by Lwl × Bwl × the depth of the midship section</source>
        <translation>Blokkoeffisient: volum delt på Lwl × Bwl × midtspantets dypgang</translation>
    </message>
    <message>
        <source>Cp</source>
        <translation>Cp</translation>
    </message>
    <message>
        <source>Prismatic coefficient: the volume divided by Lwl × the area of the midship section</source>
        <translation>Prismatisk koeffisient: volum delt på Lwl × midtspantets areal</translation>
    </message>
    <message>
        <source>Cm</source>
        <translation>Cm</translation>
    </message>
    <message>
        <source>Midship coefficient: the area of the midship section divided by Bwl × its depth</source>
        <translation>Midtspantkoeffisient: midtspantets areal delt på Bwl × dets dypgang</translation>
    </message>
    <message>
        <source>Cw</source>
        <translation>Cw</translation>
    </message>
    <message>
        <source>Waterplane coefficient: the waterplane area divided by Lwl × Bwl</source>
        <translation>Vannlinjekoeffisient: vannlinjearealet delt på Lwl × Bwl</translation>
    </message>
    <message>
        <source>at a draught of %1 the hull is clear of the water; its lowest point is at z = %2</source>
        <translation>ved dypgang %1 er skroget klar av vannet; laveste punkt ligger ved z = %2</translation>
    </message>
    <message>
        <source>at a draught of %1 the deck edge is under water, so there are no coefficients of form</source>
        <translation>ved dypgang %1 er dekkskanten under vann, så det finnes ingen formkoeffisienter</translation>
    </message>
    <message>
        <source>at a draught of %1 the water reaches the top of the table of offsets, which is taken as a flat, watertight deck</source>
        <translation>ved dypgang %1 når vannet toppen av spantetabellen, som regnes som et flatt, vanntett dekk</translation>
    </message>
    <message>
        <source>the hull has no waterline at the design draught</source>
        <translation>skroget har ingen vannlinje ved konstruksjonsdypgangen</translation>
    </message>
    <message>
        <source>sliding the stations cannot change this hull&apos;s fullness: both ends need stations within a taper</source>
        <translation>å forskyve spantene kan ikke endre dette skrogets fyldighet: begge ender må ha spant der skroget smalner</translation>
    </message>
    <message>
        <source>the target is too far from the present hull: stations would pass each other. The nearest possible is Cp %1 with LCB at %2</source>
        <translation>det er for langt fra det nåværende skroget: spantene ville passere hverandre. Det nærmeste er Cp %1 med LCB ved %2</translation>
    </message>
    <message>
        <source>Positive with the right side down</source>
        <translation>Positiv med høyre side ned</translation>
    </message>
    <message>
        <source>The metacentre, across to the right and up</source>
        <translation>Metasenteret, mot høyre og oppover</translation>
    </message>
    <message>
        <source>The centre of buoyancy, across to the right and up</source>
        <translation>Oppdriftssenteret, mot høyre og oppover</translation>
    </message>
    <message>
        <source>The radius of curvature of the B-curve</source>
        <translation>B-kurvens krumningsradius</translation>
    </message>
    <message>
        <source>Cusps</source>
        <translation>Spisser</translation>
    </message>
    <message>
        <source>Position of the station, forward of x = 0</source>
        <translation>Spantets posisjon, foran x = 0</translation>
    </message>
    <message>
        <source>Area of the station under water</source>
        <translation>Spantets areal under vann</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Høyde</translation>
    </message>
    <message>
        <source>Height of the water above the baseline</source>
        <translation>Vannflatens høyde over basislinjen</translation>
    </message>
    <message>
        <source>Stn %1</source>
        <translation>Spt. %1</translation>
    </message>
    <message>
        <source>Area of the station at x = %1 up to that height</source>
        <translation>Arealet av spantet ved x = %1 opp til den høyden</translation>
    </message>
    <message>
        <source>every ordinate is zero, so there is no area; take a shorter step</source>
        <translation>alle ordinatene er null, så det finnes ikke noe areal; bruk et kortere steg</translation>
    </message>
    <message>
        <source>Simpson&apos;s rule needs three points; the one interval was taken as a trapezoid</source>
        <translation>Simpsons regel krever tre punkter; det ene intervallet ble regnet som et trapes</translation>
    </message>
    <message>
        <source>the spacing is so uneven that the ordinate at x = %1 has a negative multiplier; the parabola there may lie far from the line</source>
        <translation>avstandene er så ujevne at ordinaten ved x = %1 teller negativt; parabelen der kan avvike mye fra linjen</translation>
    </message>
    <message>
        <source>at so uneven a spacing the rule gives no area; resample the line at an even step</source>
        <translation>med så ujevne avstander gir regelen ikke noe areal; del linjen på nytt med jevnt steg</translation>
    </message>
    <message>
        <source>the step, %1, is longer than the waterline, %2</source>
        <translation>steget, %1, er lengre enn vannlinjen, %2</translation>
    </message>
    <message>
        <source>the step does not divide the length, %1, so the last interval is %2</source>
        <translation>steget går ikke opp i lengden, %1, så siste intervall er %2</translation>
    </message>
    <message>
        <source>the step was taken as %1, which divides the length</source>
        <translation>steget ble satt til %1, som går opp i lengden</translation>
    </message>
    <message>
        <source>Area of the waterplane: 2∫y dx</source>
        <translation>Vannlinjeareal: 2∫y dx</translation>
    </message>
    <message>
        <source>The x of the centre of the area: ∫xy dx / ∫y dx</source>
        <translation>Senterets x: ∫xy dx / ∫y dx</translation>
    </message>
    <message>
        <source>Second moment about the centreline: ⅔∫y³ dx</source>
        <translation>Treghetsmoment om senterlinjen: ⅔∫y³ dx</translation>
    </message>
    <message>
        <source>Second moment about the transverse axis through F: 2∫x²y dx − Aw·LCF²</source>
        <translation>Treghetsmoment om tverraksen gjennom F: 2∫x²y dx − Aw·LCF²</translation>
    </message>
    <message>
        <source>%1: a displacement must be above zero</source>
        <translation>%1: et deplasement må være over null</translation>
    </message>
    <message>
        <source>%1: the heel %2 is given twice</source>
        <translation>%1: krengevinkelen %2 er oppgitt to ganger</translation>
    </message>
    <message>
        <source>the table of cross curves has headings but no rows</source>
        <translation>tabellen over krysskurver har overskrifter, men ingen rader</translation>
    </message>
    <message>
        <source>there is no KN at %1° for %2</source>
        <translation>det finnes ingen KN ved %1° for %2</translation>
    </message>
    <message>
        <source>no table of centres was found; head five columns “heel”, “water”, “KN”, “B” and “M”</source>
        <translation>fant ingen tabell over sentre; gi fem kolonner overskriftene «heel», «water», «KN», «B» og «M»</translation>
    </message>
    <message>
        <source>%1: M cannot lie below B</source>
        <translation>%1: M kan ikke ligge under B</translation>
    </message>
    <message>
        <source>%1: B cannot lie above the water</source>
        <translation>%1: B kan ikke ligge over vannflaten</translation>
    </message>
    <message>
        <source>a table of centres needs two heels or more</source>
        <translation>en tabell over sentre må ha minst to krengevinkler</translation>
    </message>
    <message>
        <source>%1: a heel must lie between −180° and 180°</source>
        <translation>%1: en krengevinkel må ligge mellom −180° og 180°</translation>
    </message>
    <message>
        <source>no points were found; head two columns “x” and “y”</source>
        <translation>fant ingen punkter; gi to kolonner overskriftene «x» og «y»</translation>
    </message>
    <message>
        <source>the columns are not headed x and y, and were taken as those</source>
        <translation>kolonnene har ikke overskriftene x og y, men ble tolket slik</translation>
    </message>
    <message>
        <source>cannot read %1: it is a folder</source>
        <translation>kan ikke lese %1: det er en mappe</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>kan ikke lese %1: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>kan ikke skrive %1: %2</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>linje %1: %2</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>«%1» er ikke et tall</translation>
    </message>
    <message>
        <source>%1 numbers are expected, but there are %2</source>
        <translation>det ventes %1 tall, men det står %2</translation>
    </message>
    <message>
        <source>the hull extends beyond its end stations; %1 more were estimated from the stem and stern contours</source>
        <translation>skroget fortsetter forbi endespantene; %1 til ble anslått fra stevnkonturene forut og akter</translation>
    </message>
    <message>
        <source>a point needs a half-breadth and a height</source>
        <translation>et punkt må ha en halvbredde og en høyde</translation>
    </message>
    <message>
        <source>no part of it displaces water</source>
        <translation>ingen av delene fortrenger vann</translation>
    </message>
    <message>
        <source>the file ends before its closing ****</source>
        <translation>filen slutter før avslutningen ****</translation>
    </message>
    <message>
        <source>a section needs at least one point</source>
        <translation>et tverrsnitt må ha minst ett punkt</translation>
    </message>
    <message>
        <source>a shape needs at least two sections</source>
        <translation>en form må ha minst to tverrsnitt</translation>
    </message>
    <message>
        <source>the sections of the shape that ends here are not in order</source>
        <translation>tverrsnittene i formen som slutter her, står ikke i rekkefølge</translation>
    </message>
    <message>
        <source>there is no shape “%1”</source>
        <translation>formen «%1» finnes ikke</translation>
    </message>
    <message>
        <source>there is no component “%1”</source>
        <translation>komponenten «%1» finnes ikke</translation>
    </message>
    <message>
        <source>its %1 components were added or deducted as given; the wetted surface includes the faces between them</source>
        <translation>de %1 komponentene ble lagt til eller trukket fra som oppgitt; våt overflate omfatter flatene mellom dem</translation>
    </message>
    <message>
        <source>“%1” at %2 and “%3” at %4 are headings for the same quantity; remove one</source>
        <translation>«%1» i %2 og «%3» i %4 er overskrift for det samme; fjern den ene</translation>
    </message>
    <message>
        <source>%1: left out the row “%2” as a comment</source>
        <translation>%1: utelot raden «%2» som en kommentar</translation>
    </message>
    <message>
        <source>%1: left out the row “%2”</source>
        <translation>%1: utelot raden «%2»</translation>
    </message>
    <message>
        <source>%1: the numbers under “%2” were not used</source>
        <translation>%1: tallene under «%2» ble ikke brukt</translation>
    </message>
    <message>
        <source>took %1, %2, from a note on the sheet</source>
        <translation>hentet %1, %2, fra en merknad på arket</translation>
    </message>
    <message>
        <source>the station spacing</source>
        <translation>spanteavstanden</translation>
    </message>
    <message>
        <source>Lpp</source>
        <translation>Lpp</translation>
    </message>
    <message>
        <source>the waterline spacing</source>
        <translation>vannlinjeavstanden</translation>
    </message>
    <message>
        <source>a note on the sheet says that the stations are counted from the bow; their order was reversed</source>
        <translation>en merknad på arket sier at spantene telles fra baugen; de ble snudd</translation>
    </message>
    <message>
        <source>sheet “%1”</source>
        <translation>ark «%1»</translation>
    </message>
    <message>
        <source>the ship would be only %1 long; if the file is in metres, give --unit m</source>
        <translation>skipet ville blitt bare %1 langt; er filen i meter, oppgi --unit m</translation>
    </message>
    <message>
        <source>the ship would be %1 long, %2 wide and %3 deep; check the axes and units</source>
        <translation>skipet ville blitt %1 langt, %2 bredt og %3 dypt; kontroller akser og enheter</translation>
    </message>
    <message>
        <source>the hull is centred on y = %1 and not on y = 0, from which KN and TCG are measured; if this is half a hull, give --mirror</source>
        <translation>skipet er ikke sentrert om y = 0, men om y = %1, og KN og TCG regnes fra y = 0; er dette halve skipet, oppgi --mirror</translation>
    </message>
    <message>
        <source>the options for tables of offsets do not apply to this file, and were not used</source>
        <translation>valgene for spantetabeller gjelder ikke denne filen, og ble ikke brukt</translation>
    </message>
    <message>
        <source>the options for meshes do not apply to this file, and were not used</source>
        <translation>valgene for flatenett gjelder ikke denne filen, og ble ikke brukt</translation>
    </message>
    <message>
        <source>a vertex needs three numbers</source>
        <translation>et hjørnepunkt må ha tre tall</translation>
    </message>
    <message>
        <source>a tank needs a column headed “%1”</source>
        <translation>en tank krever en kolonne med overskriften «%1»</translation>
    </message>
    <message>
        <source>%1: %2 must be above %3</source>
        <translation>%1: %2 må være større enn %3</translation>
    </message>
    <message>
        <source>%1: a tank&apos;s kind is one of %2</source>
        <translation>%1: tanktypen må være en av %2</translation>
    </message>
    <message>
        <source>a weight needs a column headed “%1”</source>
        <translation>en vekt krever en kolonne med overskriften «%1»</translation>
    </message>
    <message>
        <source>%1: a free-surface moment cannot be negative</source>
        <translation>%1: momentet fra fri væskeoverflate kan ikke være negativt</translation>
    </message>
    <message>
        <source>no loads were found; head the columns “name”, “mass”, “lcg”, “tcg” and “vcg”</source>
        <translation>fant ingen laster; gi kolonnene overskriftene «name», «mass», «lcg», «tcg» og «vcg»</translation>
    </message>
    <message>
        <source>%1: a tank&apos;s mass comes from its fill; leave this empty, or leave out the tank&apos;s bounds</source>
        <translation>%1: en tanks masse følger av fyllingen; la dette stå tomt, eller utelat tankens grenser</translation>
    </message>
    <message>
        <source>the table of loads has headings but no rows</source>
        <translation>lastetabellen har overskrifter, men ingen rader</translation>
    </message>
    <message>
        <source>no readings were found; head a column “moment”, and one or more “tangent”, “deflection” or “heel”</source>
        <translation>fant ingen avlesninger; gi én kolonne overskriften «moment», og én eller flere «tangent», «deflection» eller «heel»</translation>
    </message>
    <message>
        <source>deflections need the pendulum&apos;s length: add a column “length”, or give --pendulum</source>
        <translation>utslag krever pendellengden: legg til en kolonne «length», eller oppgi --pendulum</translation>
    </message>
    <message>
        <source>%1: there is no reading</source>
        <translation>%1: avlesningen mangler</translation>
    </message>
    <message>
        <source>%1: that is a heel of 45° or more; name any unit in the heading, as in “deflection (mm)”</source>
        <translation>%1: det er en krengning på 45° eller mer; oppgi eventuell enhet i overskriften, som i «deflection (mm)»</translation>
    </message>
    <message>
        <source>the table of readings has headings but no rows</source>
        <translation>tabellen over avlesninger har overskrifter, men ingen rader</translation>
    </message>
    <message>
        <source>it is %1 along x, %2 along y and %3 along z, so x seems not to be forward. Say which axis is, with --forward, and which is up, with --up</source>
        <translation>flatenettet er %1 langs x, %2 langs y og %3 langs z, så x ser ikke ut til å peke forover. Angi hvilken akse som gjør det, med --forward, og hvilken som peker opp, med --up</translation>
    </message>
    <message>
        <source>the centreplane seems to lie across z, as it does when y is up. Give --up y, or --up z to use the mesh as it is</source>
        <translation>senterplanet ser ut til å ligge på tvers av z, som når y peker opp. Oppgi --up y, eller --up z for å ta skipet som det er</translation>
    </message>
    <message>
        <source>one axis cannot be both forward and up</source>
        <translation>én akse kan ikke peke både forover og opp</translation>
    </message>
    <message>
        <source>the mesh has a point more than 100,000 km from the origin</source>
        <translation>flatenettet har et punkt mer enn 100 000 km fra origo</translation>
    </message>
    <message>
        <source>the lowest point of the hull is at z = %1, but draughts and KG are measured from z = 0; --baseline keel moves the baseline to the lowest point</source>
        <translation>laveste punkt ligger ved z = %1, men dypganger og KG regnes fra z = 0; --baseline keel flytter nullpunktet til laveste punkt</translation>
    </message>
    <message>
        <source>this is a free-form surface; export the hull as a polygon mesh</source>
        <translation>dette er en friformflate; eksporter skroget som et polygonnett</translation>
    </message>
    <message>
        <source>“%1” is not one of the %2 vertices given so far</source>
        <translation>«%1» er ikke blant de %2 hjørnepunktene så langt</translation>
    </message>
    <message>
        <source>a face needs three vertices or more</source>
        <translation>en flate må ha minst tre hjørnepunkter</translation>
    </message>
    <message>
        <source>the columns have no headings, and were taken as x, y and z</source>
        <translation>kolonnene har ingen overskrifter, og ble tolket som x, y og z</translation>
    </message>
    <message>
        <source>the table has no headings; its waterlines were taken as evenly spaced from the baseline up</source>
        <translation>tabellen har ingen overskrifter; vannlinjene ble antatt jevnt fordelt fra basislinjen og opp</translation>
    </message>
    <message>
        <source>left out, because they are not part of the hull&apos;s sections: %1</source>
        <translation>utelatt, siden det ikke hører til skrogets tverrsnitt: %1</translation>
    </message>
    <message>
        <source>there is nothing in it</source>
        <translation>det er ikke noe innhold</translation>
    </message>
    <message>
        <source>there is no table of numbers in it</source>
        <translation>det finnes ingen talltabell der</translation>
    </message>
    <message>
        <source>there are offsets both in %1 and in %2. If one continues the other, join them; if not, choose one with --range</source>
        <translation>det er spantemål både i %1 og i %2. Er den ene en fortsettelse av den andre, slå dem sammen; hvis ikke, velg én med --range</translation>
    </message>
    <message>
        <source>read the table in rows %1 to %2, and left out the one in rows %3 to %4</source>
        <translation>leste tabellen i rad %1 til %2, og utelot den i rad %3 til %4</translation>
    </message>
    <message>
        <source>took each column as a station; if the rows are, give --stations rows</source>
        <translation>tolket hver kolonne som et spant; er det radene som er spant, oppgi --stations rows</translation>
    </message>
    <message>
        <source>took each row as a station; if the columns are, give --stations columns</source>
        <translation>tolket hver rad som et spant; er det kolonnene som er spant, oppgi --stations columns</translation>
    </message>
    <message>
        <source>the table gives full breadths, which were halved</source>
        <translation>tabellen gir fulle bredder, som ble halvert</translation>
    </message>
    <message>
        <source>%1: left out “%2”, which is not a station</source>
        <translation>%1: utelot «%2», som ikke er et spant</translation>
    </message>
    <message>
        <source>%1: a half-breadth cannot be negative, as “%2” is</source>
        <translation>%1: en halvbredde kan ikke være negativ, slik «%2» er</translation>
    </message>
    <message>
        <source>%1: “%2” does not say whether the point is a knuckle; write 1 or 0</source>
        <translation>%1: «%2» sier ikke om punktet er en knekk; skriv 1 eller 0</translation>
    </message>
    <message>
        <source>the points do not form stations: most have an x that no other point shares</source>
        <translation>punktene danner ikke spant: de fleste har en x som ingen andre punkter har</translation>
    </message>
    <message>
        <source>the heights are measured downwards; they were converted to heights above the lowest point</source>
        <translation>høydene er målt nedover; de ble snudd så de stiger fra laveste punkt</translation>
    </message>
    <message>
        <source>two waterlines are headed “%1”</source>
        <translation>to vannlinjer har overskriften «%1»</translation>
    </message>
    <message>
        <source>left out the line “%1”, which needs both heights and half-breadths</source>
        <translation>utelot linjen «%1», som må ha både høyder og halvbredder</translation>
    </message>
    <message>
        <source>no table of offsets was found. Head a grid “x” and the waterlines&apos; heights, or a list of points “x, y, z”</source>
        <translation>fant ingen spantetabell. Gi et rutenett overskriftene «x» og vannlinjenes høyder, eller en punktliste overskriftene «x, y, z»</translation>
    </message>
    <message>
        <source>left out the deck&apos;s half-breadths, since the table does not give its heights</source>
        <translation>utelot dekkets halvbredder, siden tabellen ikke gir høydene</translation>
    </message>
    <message>
        <source>%1: there is already a station at x = %2, in %3</source>
        <translation>%1: det finnes allerede et spant ved x = %2, i %3</translation>
    </message>
    <message>
        <source>the stations are not in order of position, and were sorted; check their x</source>
        <translation>spantene sto ikke i rekkefølge etter posisjon, og ble sortert; kontroller x-verdiene</translation>
    </message>
    <message>
        <source>the heights are measured from a waterline; they were converted to heights above the lowest point, which is %1 below it</source>
        <translation>høydene er målt fra en vannlinje; de ble flyttet så de regnes fra laveste punkt, %1 under den</translation>
    </message>
    <message>
        <source>%1 is empty between offsets, and was interpolated</source>
        <translation>%1 er tom mellom spantemål, og ble interpolert</translation>
    </message>
    <message>
        <source>%1: the deck lies below the keel</source>
        <translation>%1: dekket ligger under kjølen</translation>
    </message>
    <message>
        <source>%1: the keel lies above a waterline at which the station has breadth</source>
        <translation>%1: kjølen ligger over en vannlinje der spantet har bredde</translation>
    </message>
    <message>
        <source>%1 is empty, so that point of the line was left out</source>
        <translation>%1 er tom, så det punktet på linjen ble utelatt</translation>
    </message>
    <message>
        <source>read with one station in each %1, the ship would be %2 long and %3 deep. Give --stations %4, or check the units</source>
        <translation>lest med ett spant per %1 ville skipet blitt %2 langt og %3 dypt. Oppgi --stations %4, eller kontroller enhetene</translation>
    </message>
    <message>
        <source>column</source>
        <translation>kolonne</translation>
    </message>
    <message>
        <source>row</source>
        <translation>rad</translation>
    </message>
    <message>
        <source>Lpp is %1, but the stations span %2; if they are numbered, give --station-spacing</source>
        <translation>Lpp er %1, men spantene spenner over %2; er de nummerert, oppgi --station-spacing</translation>
    </message>
    <message>
        <source>the stations have numbers but no positions: give --lpp or --station-spacing</source>
        <translation>spantene er nummerert, ikke plassert: oppgi --lpp eller --station-spacing</translation>
    </message>
    <message>
        <source>the waterlines have numbers but no heights: give --waterline-spacing</source>
        <translation>vannlinjene er nummerert og har ikke høyder: oppgi --waterline-spacing</translation>
    </message>
    <message>
        <source>%1. If the numbers are metres, the spacing is 1</source>
        <translation>%1. Er tallene meter, er avstanden 1</translation>
    </message>
    <message>
        <source>where the table names its own unit, that was used in place of the one given</source>
        <translation>der tabellen angir sin egen enhet, ble den brukt i stedet for den oppgitte</translation>
    </message>
    <message>
        <source>--beam is for half-breadths given as fractions, but these reach %1</source>
        <translation>--beam er for halvbredder oppgitt som brøkdeler, men disse går opp til %1</translation>
    </message>
    <message>
        <source>took the positions as fractions of Lpp</source>
        <translation>tolket posisjonene som brøkdeler av Lpp</translation>
    </message>
    <message>
        <source>the half-breadths have no unit; they were taken to reach about %1</source>
        <translation>halvbreddene har ingen enhet; de ble antatt å gå opp til omtrent %1</translation>
    </message>
    <message>
        <source>took the stations&apos; positions as inches, since in feet the ship would be %1 times as long as it is wide</source>
        <translation>tolket spantenes posisjoner som tommer, siden skipet i fot ville blitt %1 ganger så langt som bredt</translation>
    </message>
    <message>
        <source>took the %1, which reach %2, as %3, to suit a length of %4</source>
        <translation>tolket %1, som går opp til %2, som %3, for å passe til en lengde på %4</translation>
    </message>
    <message>
        <source>half-breadths</source>
        <translation>halvbreddene</translation>
    </message>
    <message>
        <source>heights</source>
        <translation>høydene</translation>
    </message>
    <message>
        <source>millimetres</source>
        <translation>millimeter</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>meter</translation>
    </message>
    <message>
        <source>the half-breadths look like fractions of the half-beam: give --beam, or --unit m if they are metres</source>
        <translation>halvbreddene ser ut som brøkdeler av største halvbredde: oppgi --beam, eller --unit m hvis de er i meter</translation>
    </message>
    <message>
        <source>%1: these half-breadths have no waterline height for a heading</source>
        <translation>%1: disse halvbreddene har ingen vannlinjehøyde som overskrift</translation>
    </message>
    <message>
        <source>%1: the heading “%2” does not give the waterline&apos;s height; write that there</source>
        <translation>%1: overskriften «%2» gir ikke vannlinjens høyde; skriv den der</translation>
    </message>
    <message>
        <source>the positions are measured from the bow; they were converted to run forward from the stern</source>
        <translation>posisjonene er målt fra baugen; de ble snudd så de går forover fra akterenden</translation>
    </message>
    <message>
        <source>%1: “%2” is not a station&apos;s number</source>
        <translation>%1: «%2» er ikke et spantenummer</translation>
    </message>
    <message>
        <source>the stations&apos; numbers do not rise from one perpendicular to the other</source>
        <translation>spantenumrene stiger ikke fra den ene perpendikulæren til den andre</translation>
    </message>
    <message>
        <source>took station %1 as the aft perpendicular and %2 as the forward one, %3 apart each; if they are numbered from the bow, give --from-bow</source>
        <translation>tolket spant %1 som aktre perpendikulær og %2 som forre, med spanteavstand %3; er de nummerert fra baugen, oppgi --from-bow</translation>
    </message>
    <message>
        <source>a wind in knots</source>
        <translation>en vindstyrke i knop</translation>
    </message>
    <message>
        <source>a course in degrees</source>
        <translation>en kurs i grader</translation>
    </message>
    <message>
        <source>a speed in knots</source>
        <translation>en fart i knop</translation>
    </message>
    <message>
        <source>%1: %2° in %3 kn has another speed already; the boat is assumed to sail alike on both tacks</source>
        <translation>%1: %2° i %3 kn har allerede en annen fart; båten antas å seile likt på begge halser</translation>
    </message>
    <message>
        <source>there is no polar in it: it should have a corner TWA\TWS with winds across and courses down, or a row for each wind with pairs of course and speed</source>
        <translation>det finnes ikke noe polardiagram der: det skal ha TWA\TWS i hjørnet med vind bortover og kurser nedover, eller en rad for hver vindstyrke med par av kurs og fart</translation>
    </message>
    <message>
        <source>a bare 0 between two speeds was interpolated, as OpenCPN does; write 0.0 for a course that cannot be sailed</source>
        <translation>en enslig 0 mellom to fartsverdier ble interpolert, slik OpenCPN gjør; skriv 0.0 for en kurs som ikke kan seiles</translation>
    </message>
    <message>
        <source>%1: %2 cannot be %3</source>
        <translation>%1: %2 kan ikke være %3</translation>
    </message>
    <message>
        <source>the corner is empty; winds were taken to run across, and courses down</source>
        <translation>hjørnet er tomt; vindstyrkene ble antatt å gå bortover og kursene nedover</translation>
    </message>
    <message>
        <source>%1: this course has no speed after it; or, if winds run across, the corner should be TWA\TWS</source>
        <translation>%1: denne kursen har ingen fart etter seg; eller, hvis vindstyrkene går bortover, skal det stå TWA\TWS i hjørnet</translation>
    </message>
    <message>
        <source>%1: the courses of a row should ascend; or, if winds run across, the corner should be TWA\TWS</source>
        <translation>%1: kursene i en rad skal være stigende; eller, hvis vindstyrkene går bortover, skal det stå TWA\TWS i hjørnet</translation>
    </message>
    <message>
        <source>%1: a polar file ends in .pol or .csv for OpenCPN and qtVlm, or .txt for Expedition</source>
        <translation>%1: en polarfil slutter på .pol eller .csv for OpenCPN og qtVlm, eller .txt for Expedition</translation>
    </message>
    <message>
        <source>%1: “%2” could have a decimal mark or a thousands mark; it was read as %3, and others like it likewise</source>
        <translation>%1: «%2» kan ha desimaltegn eller tusenskilletegn; det ble lest som %3, og lignende tall på samme måte</translation>
    </message>
    <message>
        <source>%1: a number is missing</source>
        <translation>%1: et tall mangler</translation>
    </message>
    <message>
        <source>row %1, column %2 (%3%1)</source>
        <translation>rad %1, kolonne %2 (%3%1)</translation>
    </message>
    <message>
        <source>“%1” is not a range of cells, such as B3:H20</source>
        <translation>«%1» er ikke et celleområde, som B3:H20</translation>
    </message>
    <message>
        <source>triangle %1 has a corner that is not a number</source>
        <translation>trekant %1 har et hjørne som ikke er et tall</translation>
    </message>
    <message>
        <source>a facet must have three vertices</source>
        <translation>en fasett må ha tre hjørnepunkter</translation>
    </message>
    <message>
        <source>the file ends in the middle of a facet</source>
        <translation>filen slutter midt i en fasett</translation>
    </message>
    <message>
        <source>this binary STL file declares %1 triangles but contains %2; it is damaged or cut short</source>
        <translation>denne binære STL-filen oppgir %1 trekanter, men inneholder %2; den er skadet eller avkortet</translation>
    </message>
    <message>
        <source>there is no sheet “%1”; the sheets are %2</source>
        <translation>arket «%1» finnes ikke; arkene er %2</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>dette er ikke en tekstfil</translation>
    </message>
    <message>
        <source>row %1 is short and its columns do not line up, so its last cells were taken as the empty ones</source>
        <translation>rad %1 er kort og kolonnene står ikke på linje, så de siste cellene ble regnet som de tomme</translation>
    </message>
    <message>
        <source>%1: a half-breadth cannot be negative</source>
        <translation>%1: en halvbredde kan ikke være negativ</translation>
    </message>
    <message>
        <source>%1: x = %2 is given twice</source>
        <translation>%1: x = %2 er oppgitt to ganger</translation>
    </message>
    <message>
        <source>the columns have no headings, and were taken as x and the half-breadth</source>
        <translation>kolonnene har ingen overskrifter, og ble tolket som x og halvbredde</translation>
    </message>
    <message>
        <source>no waterline was found; head two columns “x” and “half_breadth”</source>
        <translation>fant ingen vannlinje; gi to kolonner overskriftene «x» og «half_breadth»</translation>
    </message>
    <message>
        <source>the workbook is damaged in %1: %2</source>
        <translation>arbeidsboken er skadet i %1: %2</translation>
    </message>
    <message>
        <source>this is not an xlsx workbook; save it as xlsx or CSV</source>
        <translation>dette er ikke en xlsx-arbeidsbok; lagre den som xlsx eller CSV</translation>
    </message>
    <message>
        <source>an uncalculated formula</source>
        <translation>en formel som ikke er beregnet</translation>
    </message>
    <message>
        <source>a date</source>
        <translation>en dato</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>arbeidsboken er skadet eller avkortet</translation>
    </message>
    <message>
        <source>the workbook could not be packed</source>
        <translation>arbeidsboken kunne ikke pakkes</translation>
    </message>
    <message>
        <source>shift %1, pendulum %2</source>
        <translation>flytting %1, pendel %2</translation>
    </message>
    <message>
        <source>the ship flops from side to side, which is a sign of loll; the test is not valid. Add ballast, and repeat the test</source>
        <translation>skipet slår over fra side til side, et tegn på negativ GM; prøven er ugyldig. Ta inn ballast, og gjenta krengeprøven</translation>
    </message>
    <message>
        <source>the fit includes outlying readings: %1</source>
        <translation>avvikende avlesninger er med i tilpasningen: %1</translation>
    </message>
    <message>
        <source>readings left out: %1</source>
        <translation>utelatte avlesninger: %1</translation>
    </message>
    <message>
        <source>there are only %1 readings, fewer than 4; the IS Code asks for 8 shifts</source>
        <translation>det er bare %1 avlesninger, færre enn 4; IS-koden krever 8 flyttinger</translation>
    </message>
    <message>
        <source>a slope needs two readings or more</source>
        <translation>et stigningstall krever minst to avlesninger</translation>
    </message>
    <message>
        <source>the readings give no slope, since every one has the same moment</source>
        <translation>avlesningene gir ikke noe stigningstall, siden alle har samme moment</translation>
    </message>
    <message>
        <source>the readings give no slope: the heel does not follow the moment</source>
        <translation>avlesningene gir ikke noe stigningstall: krengningen følger ikke momentet</translation>
    </message>
    <message>
        <source>the ship heels against the moment; shifts and deflections must both be positive to starboard</source>
        <translation>skipet krenger mot momentet; både flyttinger og utslag må være positive mot styrbord</translation>
    </message>
    <message>
        <source>The displacement as inclined</source>
        <translation>Under krengeprøven</translation>
    </message>
    <message>
        <source>GM as measured, including any free surfaces: the slope of the line divided by the displacement</source>
        <translation>Som målt, altså med eventuelle frie væskeoverflater: linjens stigningstall delt på deplasementet</translation>
    </message>
    <message>
        <source>GM ±</source>
        <translation>GM ±</translation>
    </message>
    <message>
        <source>The 95 % confidence interval of GM, from the scatter of the readings alone</source>
        <translation>95 %-intervallet, ut fra spredningen i avlesningene alene</translation>
    </message>
    <message>
        <source>GM by sums</source>
        <translation>GM av summer</translation>
    </message>
    <message>
        <source>The traditional quotient: the sum of the moments divided by the sum of the tangents</source>
        <translation>Den tradisjonelle kvotienten: summen av momentene delt på summen av tangensverdiene</translation>
    </message>
    <message>
        <source>KG</source>
        <translation>KG</translation>
    </message>
    <message>
        <source>KM − GM − the free-surface correction</source>
        <translation>KM − GM − korreksjonen for fri væskeoverflate</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Flytting</translation>
    </message>
    <message>
        <source>Pendulum</source>
        <translation>Pendel</translation>
    </message>
    <message>
        <source>Moment</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>Tangent</source>
        <translation>Tangens</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Restavvik</translation>
    </message>
    <message>
        <source>The measured tangent minus that of the fitted line</source>
        <translation>Tangens minus linjens verdi</translation>
    </message>
    <message>
        <source>Outlier</source>
        <translation>Avviker</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Brukt</translation>
    </message>
    <message>
        <source>give %1</source>
        <translation>oppgi %1</translation>
    </message>
    <message>
        <source>give its length and breadth, or its second moment</source>
        <translation>oppgi lengde og bredde, eller treghetsmomentet</translation>
    </message>
    <message>
        <source>the density is missing</source>
        <translation>tettheten mangler</translation>
    </message>
    <message>
        <source>the trim is %1, which is over 1 % of the length</source>
        <translation>skipet trimmer %1, som er over 1 % av lengden</translation>
    </message>
    <message>
        <source>the draught aft</source>
        <translation>dypgangen akter</translation>
    </message>
    <message>
        <source>the draught forward</source>
        <translation>dypgangen forut</translation>
    </message>
    <message>
        <source>the ship has no perpendiculars, so the draughts were taken at the ends of the hull</source>
        <translation>skipet har ingen perpendikulærer, så dypgangene er tatt ved skrogets ender</translation>
    </message>
    <message>
        <source>at those draughts the waterline does not cut the hull</source>
        <translation>ved disse dypgangene skjærer ikke vannflaten skroget</translation>
    </message>
    <message>
        <source>the water&apos;s density</source>
        <translation>vannets tetthet</translation>
    </message>
    <message>
        <source>the displacement from the hydrostatic tables</source>
        <translation>deplasementet fra skipets tabeller</translation>
    </message>
    <message>
        <source>KM from the hydrostatic tables</source>
        <translation>KM fra skipets tabeller</translation>
    </message>
    <message>
        <source>at such a trim, KM from level-keel tables usually makes KG look lower than it is</source>
        <translation>ved en slik trim får KM fra tabeller for rett kjøl vanligvis KG til å virke lavere enn den er</translation>
    </message>
    <message>
        <source>with this weight deducted, the ship has no mass</source>
        <translation>uten dette veier skipet ingenting</translation>
    </message>
    <message>
        <source>the inclining weights do not seem to be among the surplus weights, so the lightship includes them</source>
        <translation>krengevektene ser ikke ut til å være blant de overskytende vektene, så de inngår i lettskipet</translation>
    </message>
    <message>
        <source>LCG needs both draughts, LCB and MCT</source>
        <translation>LCG krever begge dypganger, LCB og MCT</translation>
    </message>
    <message>
        <source>Lightship, as inclined</source>
        <translation>Lettskip, fra krengeprøve</translation>
    </message>
    <message>
        <source>pendulum %1</source>
        <translation>pendel %1</translation>
    </message>
    <message>
        <source>shift %1</source>
        <translation>flytting %1</translation>
    </message>
    <message>
        <source>slack tank %1</source>
        <translation>slakk tank %1</translation>
    </message>
    <message>
        <source>surplus or missing weight %1</source>
        <translation>overskytende eller manglende vekt %1</translation>
    </message>
    <message>
        <source>the length is missing</source>
        <translation>lengden mangler</translation>
    </message>
    <message>
        <source>give both the weight and its shift</source>
        <translation>oppgi både vekten og flyttingen</translation>
    </message>
    <message>
        <source>Read as tangents</source>
        <translation>Avlest som tangens</translation>
    </message>
    <message>
        <source>LCG</source>
        <translation>LCG</translation>
    </message>
    <message>
        <source>LCG as inclined, from LCB and the trim</source>
        <translation>Under krengeprøven, fra LCB og trimmen</translation>
    </message>
    <message>
        <source>KM</source>
        <translation>KM</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Fri overflate</translation>
    </message>
    <message>
        <source>The free-surface correction for the slack tanks</source>
        <translation>Korreksjonen for de slakke tankene</translation>
    </message>
    <message>
        <source>Lightship</source>
        <translation>Lettskip</translation>
    </message>
    <message>
        <source>With the surplus weights deducted and the missing weights added</source>
        <translation>Uten overskytende vekter, og med manglende</translation>
    </message>
    <message>
        <source>Lightship LCG</source>
        <translation>Lettskipets LCG</translation>
    </message>
    <message>
        <source>Lightship KG</source>
        <translation>Lettskipets KG</translation>
    </message>
    <message>
        <source>Empty, or in ballast</source>
        <translation>Tomt eller i ballast</translation>
    </message>
    <message>
        <source>Loaded, 20 % of it liquids</source>
        <translation>Lastet, derav 20 % væske</translation>
    </message>
    <message>
        <source>Loaded, 10 % of it liquids</source>
        <translation>Lastet, derav 10 % væske</translation>
    </message>
    <message>
        <source>Loaded, 5 % of it liquids</source>
        <translation>Lastet, derav 5 % væske</translation>
    </message>
    <message>
        <source>Deep-sea fishing vessel</source>
        <translation>Havfiskefartøy</translation>
    </message>
    <message>
        <source>Double-boom shrimper</source>
        <translation>Reketråler med to bommer</translation>
    </message>
    <message>
        <source>Fishing vessel with a live well</source>
        <translation>Fiskefartøy med brønn</translation>
    </message>
    <message>
        <source>the project has no loading conditions</source>
        <translation>prosjektet har ingen lastekondisjoner</translation>
    </message>
    <message>
        <source>there is no condition “%1”; the project has %2</source>
        <translation>kondisjonen «%1» finnes ikke; prosjektet har %2</translation>
    </message>
    <message>
        <source>“%1” was left out, since the project has its lightship</source>
        <translation>«%1» ble utelatt, siden prosjektet allerede har et lettskip</translation>
    </message>
    <message>
        <source>“%1” differs from the tank of that name, and was added as another</source>
        <translation>«%1» er ulik tanken med samme navn, og ble lagt til som en ny</translation>
    </message>
    <message>
        <source>the mass is missing</source>
        <translation>massen mangler</translation>
    </message>
    <message>
        <source>LCG is missing</source>
        <translation>LCG mangler</translation>
    </message>
    <message>
        <source>VCG is missing</source>
        <translation>VCG mangler</translation>
    </message>
    <message>
        <source>tank %1</source>
        <translation>tank %1</translation>
    </message>
    <message>
        <source>weight %1</source>
        <translation>vekt %1</translation>
    </message>
    <message>
        <source>lightship row %1</source>
        <translation>lettskipsrad %1</translation>
    </message>
    <message>
        <source>the ship has no mass yet; enter the lightship and the weights</source>
        <translation>skipet veier ingenting ennå; oppgi lettskip og vekter</translation>
    </message>
    <message>
        <source>the ship sinks in this condition: it weighs %1, and fully submerged it displaces %2</source>
        <translation>med dette synker skipet: det veier %1, og fortrenger %2 helt under vann</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Post</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Fylling</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>TCG</source>
        <translation>TCG</translation>
    </message>
    <message>
        <source>Positive to port</source>
        <translation>Positiv mot babord</translation>
    </message>
    <message>
        <source>VCG</source>
        <translation>VCG</translation>
    </message>
    <message>
        <source>FSM</source>
        <translation>FSM</translation>
    </message>
    <message>
        <source>Free-surface moment when upright</source>
        <translation>Moment fra fri væskeoverflate i opprett stilling</translation>
    </message>
    <message>
        <source>The whole ship</source>
        <translation>Hele skipet</translation>
    </message>
    <message>
        <source>Draught on the centreline at the perpendicular, or at the end of the hull if there are no perpendiculars</source>
        <translation>I senterlinjen, ved perpendikulæren; ved skrogets ende hvis den mangler</translation>
    </message>
    <message>
        <source>Draught aft</source>
        <translation>Dypgang akter</translation>
    </message>
    <message>
        <source>Amidships</source>
        <translation>Midtskips</translation>
    </message>
    <message>
        <source>Draught on the centreline</source>
        <translation>Dypgang i senterlinjen</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Forut</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Trim</translation>
    </message>
    <message>
        <source>Draught forward minus draught aft</source>
        <translation>Dypgang forut minus dypgang akter</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Slagside</translation>
    </message>
    <message>
        <source>The equilibrium heel, positive to starboard</source>
        <translation>Krengevinkelen der skipet ligger i ro; positiv mot styrbord</translation>
    </message>
    <message>
        <source>Freeboard</source>
        <translation>Fribord</translation>
    </message>
    <message>
        <source>The minimum height of the deck edge above the water</source>
        <translation>Dekkskantens minste høyde over vannet</translation>
    </message>
    <message>
        <source>GM solid</source>
        <translation>GM ukorrigert</translation>
    </message>
    <message>
        <source>GM without the free-surface correction</source>
        <translation>GM uten korreksjon for fri overflate</translation>
    </message>
    <message>
        <source>GM fluid</source>
        <translation>GM korrigert</translation>
    </message>
    <message>
        <source>GM with the free-surface correction</source>
        <translation>GM med korreksjon for fri overflate</translation>
    </message>
    <message>
        <source>a tank&apos;s fill must lie between 0 and 100 %, not %1 %</source>
        <translation>en tanks fylling må ligge mellom 0 og 100 %, ikke %1 %</translation>
    </message>
    <message>
        <source>the permeability must be above 0 and at most 100 %, not %1 %</source>
        <translation>permeabiliteten må være over 0 og høyst 100 %, ikke %1 %</translation>
    </message>
    <message>
        <source>its maximum %1 must be greater than its minimum</source>
        <translation>største %1 må være større enn minste</translation>
    </message>
    <message>
        <source>the tank lies outside the hull, which spans x %1 to %2, y %3 to %4 and z %5 to %6</source>
        <translation>tanken ligger utenfor skroget, som går fra x %1 til %2, y %3 til %4 og z %5 til %6</translation>
    </message>
    <message>
        <source>“%1” reaches outside the hull; a mesh is not clipped</source>
        <translation>«%1» stikker utenfor skroget; et flatenett beskjæres ikke</translation>
    </message>
    <message>
        <source>“%1” overlaps “%2” by about %3, which counts twice when both are full</source>
        <translation>«%1» overlapper «%2» med omtrent %3, som regnes to ganger når begge er fulle</translation>
    </message>
    <message>
        <source>Ordinary</source>
        <translation>Vanlig</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Consumable</source>
        <translation>Forbruk</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Tank</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapasitet</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Tetthet</translation>
    </message>
    <message>
        <source>Permeability</source>
        <translation>Permeabilitet</translation>
    </message>
    <message>
        <source>From x</source>
        <translation>Fra x</translation>
    </message>
    <message>
        <source>To x</source>
        <translation>Til x</translation>
    </message>
    <message>
        <source>Sounding</source>
        <translation>Peiling</translation>
    </message>
    <message>
        <source>Depth of the liquid above the tank&apos;s lowest point, at level keel</source>
        <translation>Væskehøyde over tankens laveste punkt, på rett kjøl</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivå</translation>
    </message>
    <message>
        <source>Height of the liquid&apos;s surface above the baseline</source>
        <translation>Væskeoverflaten over basislinjen</translation>
    </message>
    <message>
        <source>Net volume, allowing for the permeability</source>
        <translation>Med permeabiliteten</translation>
    </message>
    <message>
        <source>Free-surface moment: density times the surface&apos;s second moment</source>
        <translation>Moment fra fri væskeoverflate: tetthet ganger overflatens treghetsmoment</translation>
    </message>
    <message>
        <source>the motion is too stiff to follow at %1 s</source>
        <translation>bevegelsen er for stiv til å følges ved %1 s</translation>
    </message>
    <message>
        <source>steps of %1 never lead from %2 to %3</source>
        <translation>steg på %1 fører aldri fra %2 til %3</translation>
    </message>
    <message>
        <source>steps of %1 from %2 to %3 give more than %4 values</source>
        <translation>steg på %1 fra %2 til %3 gir mer enn %4 verdier</translation>
    </message>
    <message>
        <source>this ship has no hull to export</source>
        <translation>dette skipet har ikke noe skrog å eksportere</translation>
    </message>
    <message>
        <source>whole triples of numbers</source>
        <translation>hele tripler av tall</translation>
    </message>
    <message>
        <source>finite numbers</source>
        <translation>endelige tall</translation>
    </message>
    <message>
        <source>indices of vertices</source>
        <translation>indekser til hjørnepunkter</translation>
    </message>
    <message>
        <source>a closed surface</source>
        <translation>en lukket flate</translation>
    </message>
    <message>
        <source>a half-breadth and a height</source>
        <translation>en halvbredde og en høyde</translation>
    </message>
    <message>
        <source>a list of one point or more</source>
        <translation>en liste med minst ett punkt</translation>
    </message>
    <message>
        <source>ascending</source>
        <translation>stigende</translation>
    </message>
    <message>
        <source>two or more, from aft to forward</source>
        <translation>minst to, fra akter og forover</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>et objekt</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>en liste</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>et tall</translation>
    </message>
    <message>
        <source>a number under 10¹⁵</source>
        <translation>et tall under 10¹⁵</translation>
    </message>
    <message>
        <source>a number above zero</source>
        <translation>et tall over null</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>en liste med %1 tall</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>et tall fra %1 til %2</translation>
    </message>
    <message>
        <source>%1 is not known; the keys there are %2</source>
        <translation>%1 er ukjent; nøklene der er %2</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true eller false</translation>
    </message>
    <message>
        <source>text</source>
        <translation>tekst</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>en av %1</translation>
    </message>
    <message>
        <source>data in Base64</source>
        <translation>data i Base64</translation>
    </message>
    <message>
        <source>the whole</source>
        <translation>hele innholdet</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 mangler</translation>
    </message>
    <message>
        <source>%1 must be %2</source>
        <translation>%1 må være %2</translation>
    </message>
    <message>
        <source>line %1: “%2” is given twice</source>
        <translation>linje %1: «%2» er oppgitt to ganger</translation>
    </message>
    <message>
        <source>GM is only estimated from the initial slope of the curve</source>
        <translation>GM er bare anslått fra kurvens startstigning</translation>
    </message>
    <message>
        <source>From the table of levers</source>
        <translation>Fra skipets tabell</translation>
    </message>
    <message>
        <source>As set on the Stability page</source>
        <translation>Som på Stabilitet</translation>
    </message>
    <message>
        <source>the project has no loading conditions, so displacement and KG are as they were set, and not from a list of weights</source>
        <translation>prosjektet har ingen lastekondisjoner, så deplasement og KG er som de ble angitt, og ikke fra en vektliste</translation>
    </message>
    <message>
        <source>at a greater heel than the row before, and within 180°</source>
        <translation>ved større krengning enn raden før, og innenfor 180°</translation>
    </message>
    <message>
        <source>two rows or more</source>
        <translation>minst to rader</translation>
    </message>
    <message>
        <source>forward of the point before, with a half-breadth of zero or more</source>
        <translation>foran forrige punkt, med en halvbredde på null eller mer</translation>
    </message>
    <message>
        <source>three corners or more</source>
        <translation>minst tre hjørner</translation>
    </message>
    <message>
        <source>the lesson comes from a newer Evolute than this one, %1</source>
        <translation>leksjonen kommer fra en nyere Evolute enn denne, %1</translation>
    </message>
    <message>
        <source>one step or more</source>
        <translation>minst ett trinn</translation>
    </message>
    <message>
        <source>a list of one pendulum or more</source>
        <translation>en liste med minst én pendel</translation>
    </message>
    <message>
        <source>one for each pendulum</source>
        <translation>én for hver pendel</translation>
    </message>
    <message>
        <source>a project is a whole ship; give it by itself</source>
        <translation>et prosjekt er et helt skip; oppgi det alene</translation>
    </message>
    <message>
        <source>%1: a project knows its own units, axes and spacings; leave out the options that give them</source>
        <translation>%1: et prosjekt kjenner sine egne enheter, akser og avstander; utelat valgene som oppgir dem</translation>
    </message>
    <message>
        <source>%1, port</source>
        <translation>%1, BB</translation>
    </message>
    <message>
        <source>%1, stbd</source>
        <translation>%1, SB</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Brennolje</translation>
    </message>
    <message>
        <source>Double bottom</source>
        <translation>Dobbeltbunn</translation>
    </message>
    <message>
        <source>Fresh water</source>
        <translation>Ferskvann</translation>
    </message>
    <message>
        <source>Fishing gear</source>
        <translation>Fiskeredskap</translation>
    </message>
    <message>
        <source>Crew and stores</source>
        <translation>Mannskap og proviant</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>Avgang</translation>
    </message>
    <message>
        <source>Ice and boxes</source>
        <translation>Is og kasser</translation>
    </message>
    <message>
        <source>Leaving the grounds</source>
        <translation>Avgang fra feltet</translation>
    </message>
    <message>
        <source>Catch and ice</source>
        <translation>Fangst og is</translation>
    </message>
    <message>
        <source>Arrival, full catch</source>
        <translation>Ankomst, full fangst</translation>
    </message>
    <message>
        <source>Arrival, 20 % catch</source>
        <translation>Ankomst, 20 % fangst</translation>
    </message>
    <message>
        <source>Calm, slack lines</source>
        <translation>Stille, slakke fortøyninger</translation>
    </message>
    <message>
        <source>This is an example with synthetic readings.</source>
        <translation>Et eksempel: disse avlesningene er fiktive.</translation>
    </message>
    <message>
        <source>Fish hold</source>
        <translation>Fiskerom</translation>
    </message>
    <message>
        <source>Engine room</source>
        <translation>Maskinrom</translation>
    </message>
    <message>
        <source>Day tank</source>
        <translation>Dagtank</translation>
    </message>
    <message>
        <source>Inclining weights</source>
        <translation>Krengevekter</translation>
    </message>
    <message>
        <source>Test crew</source>
        <translation>Prøvepersonell</translation>
    </message>
    <message>
        <source>Fuel in the day tank</source>
        <translation>Brennolje i dagtanken</translation>
    </message>
    <message>
        <source>Life rafts</source>
        <translation>Redningsflåter</translation>
    </message>
    <message>
        <source>DB 3</source>
        <translation>DB 3</translation>
    </message>
    <message>
        <source>DB 2</source>
        <translation>DB 2</translation>
    </message>
    <message>
        <source>DB 1</source>
        <translation>DB 1</translation>
    </message>
    <message>
        <source>Forepeak</source>
        <translation>Forpigg</translation>
    </message>
    <message>
        <source>Aft peak</source>
        <translation>Akterpigg</translation>
    </message>
    <message>
        <source>Hold 3</source>
        <translation>Lasterom 3</translation>
    </message>
    <message>
        <source>Hold 2</source>
        <translation>Lasterom 2</translation>
    </message>
    <message>
        <source>Hold 1</source>
        <translation>Lasterom 1</translation>
    </message>
    <message>
        <source>Laden departure</source>
        <translation>Lastet avgang</translation>
    </message>
    <message>
        <source>Laden arrival</source>
        <translation>Lastet ankomst</translation>
    </message>
    <message>
        <source>Ballast departure</source>
        <translation>Ballast avgang</translation>
    </message>
    <message>
        <source>Ballast arrival</source>
        <translation>Ballast ankomst</translation>
    </message>
    <message>
        <source>Engine-room vents</source>
        <translation>Ventilasjon, maskinrom</translation>
    </message>
    <message>
        <source>Fish hatch</source>
        <translation>Fiskeluke</translation>
    </message>
    <message>
        <source>Deckhouse door</source>
        <translation>Dør i dekkshus</translation>
    </message>
    <message>
        <source>Hold ventilators</source>
        <translation>Lasteromsventilatorer</translation>
    </message>
    <message>
        <source>Companionway</source>
        <translation>Nedgang</translation>
    </message>
    <message>
        <source>the draught must lie between zero and the depth, %1</source>
        <translation>dypgangen må ligge mellom null og dybden, %1</translation>
    </message>
    <message>
        <source>this ship has no hull</source>
        <translation>dette skipet har ikke noe skrog</translation>
    </message>
    <message>
        <source>the project is damaged</source>
        <translation>prosjektet er skadet</translation>
    </message>
    <message>
        <source>the project has format version %1, from a newer Evolute; this one, %2, reads up to version %3</source>
        <translation>prosjektet har formatversjon %1, fra en nyere Evolute; denne, %2, leser til og med versjon %3</translation>
    </message>
    <message>
        <source>less deeply nested</source>
        <translation>mindre dypt nøstet</translation>
    </message>
    <message>
        <source>an angle that needs no heeling lever, since the criterion names none</source>
        <translation>en vinkel som ikke krever en krengende arm, siden kriteriet ikke nevner noen</translation>
    </message>
    <message>
        <source>a number other than zero</source>
        <translation>et annet tall enn null</translation>
    </message>
    <message>
        <source>a list of one amount or more</source>
        <translation>en liste med minst én størrelse</translation>
    </message>
    <message>
        <source>given without “from” and “to”</source>
        <translation>oppgitt uten «from» og «to»</translation>
    </message>
    <message>
        <source>greater than “from”</source>
        <translation>større enn «from»</translation>
    </message>
    <message>
        <source>a length or an area, not an angle</source>
        <translation>en lengde eller et areal, ikke en vinkel</translation>
    </message>
    <message>
        <source>given exactly one of %1</source>
        <translation>oppgitt med nøyaktig én av %1</translation>
    </message>
    <message>
        <source>the rules come from a newer Evolute than this one, %1</source>
        <translation>reglene kommer fra en nyere Evolute enn denne, %1</translation>
    </message>
    <message>
        <source>a name without a comma</source>
        <translation>et navn uten komma</translation>
    </message>
    <message>
        <source>a name that no other criterion has</source>
        <translation>et navn som ingen andre kriterier har</translation>
    </message>
    <message>
        <source>a list of one criterion or more</source>
        <translation>en liste med minst ett kriterium</translation>
    </message>
    <message>
        <source>“%1” is the name of a built-in rule set; give yours another</source>
        <translation>«%1» er navnet på et ferdig regelsett; gi ditt et annet</translation>
    </message>
    <message>
        <source>there are no rules “%1”; choose from %2, or give a .json file</source>
        <translation>reglene «%1» finnes ikke; velg blant %2, eller oppgi en .json-fil</translation>
    </message>
    <message>
        <source>a list that ascends</source>
        <translation>en stigende liste</translation>
    </message>
    <message>
        <source>the two numbers of a pixel</source>
        <translation>de to tallene for en piksel</translation>
    </message>
    <message>
        <source>a list of one loading or more</source>
        <translation>en liste med minst ett deplasement</translation>
    </message>
    <message>
        <source>a heel, and a lever for each loading</source>
        <translation>en krengevinkel, og en arm for hvert deplasement</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>oppfylt</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>ikke oppfylt</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>ukjent</translation>
    </message>
    <message>
        <source>the ship has no righting lever at %1°, from which the sailing heeling levers are derived</source>
        <translation>skipet har ingen rettende arm ved %1°, som seilarmene utledes fra</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>Sving</translation>
    </message>
    <message>
        <source>IMO wind</source>
        <translation>IMO vind</translation>
    </message>
    <message>
        <source>IMO gust</source>
        <translation>IMO vindkast</translation>
    </message>
    <message>
        <source>BV 1033 wind</source>
        <translation>BV 1033 vind</translation>
    </message>
    <message>
        <source>Sailing gust</source>
        <translation>Seil, vindkast</translation>
    </message>
    <message>
        <source>Sailing, steady</source>
        <translation>Seil, jevn vind</translation>
    </message>
    <message>
        <source>Crowding</source>
        <translation>Passasjersamling</translation>
    </message>
    <message>
        <source>Shifted weight</source>
        <translation>Flyttet vekt</translation>
    </message>
    <message>
        <source>no wind speed is given for BV 1033, so its severest, 90 knots, was taken</source>
        <translation>ingen vindhastighet er oppgitt for BV 1033, så den strengeste, 90 knop, ble brukt</translation>
    </message>
    <message>
        <source>the curve starts at %1°, after GZ has passed the heeling lever</source>
        <translation>kurven begynner ved %1°, etter at GZ har passert armen</translation>
    </message>
    <message>
        <source>the ship also fails if KG is too low: below %1</source>
        <translation>skipet består heller ikke med for lav KG: under %1</translation>
    </message>
    <message>
        <source>the typed angles, windage and draught were kept the same at every displacement, though they change with it</source>
        <translation>innskrevne vinkler, vindfang og dypgang ble holdt fast for alle deplasementer, selv om de endres med deplasementet</translation>
    </message>
    <message>
        <source>these rules set no limit to KG</source>
        <translation>disse reglene setter ingen grense for KG</translation>
    </message>
    <message>
        <source>a table of GZ cannot be corrected for KG unless the KG that it was calculated for is known</source>
        <translation>en GZ-tabell kan ikke følge KG uten at det er kjent hvilken KG den er laget for</translation>
    </message>
    <message>
        <source>Limiting KG</source>
        <translation>Grense-KG</translation>
    </message>
    <message>
        <source>The highest KG, with its free-surface correction, that passes</source>
        <translation>Høyeste KG, korrigert for fri væskeoverflate, som består</translation>
    </message>
    <message>
        <source>Governing criterion</source>
        <translation>Bestemmende krav</translation>
    </message>
    <message>
        <source>The criterion that fails first as KG rises above the limit</source>
        <translation>Kriteriet som først svikter over denne</translation>
    </message>
    <message>
        <source>the radius of gyration must be above zero</source>
        <translation>treghetsradien må være over null</translation>
    </message>
    <message>
        <source>a wave needs its period</source>
        <translation>en bølge må ha en periode</translation>
    </message>
    <message>
        <source>%1 s is thousands of rolls; choose a shorter time</source>
        <translation>%1 s er tusenvis av rulleperioder; bruk kortere tid</translation>
    </message>
    <message>
        <source>a wave of %1 s is %2 long, and breaks at a height of %3</source>
        <translation>en bølge på %1 s er %2 lang og bryter ved en høyde på %3</translation>
    </message>
    <message>
        <source>the wave is less than four breadths long, so its effective slope is less than is assumed here</source>
        <translation>bølgen er kortere enn fire skipsbredder, så skipet ville merke mindre av helningen enn det regnes med her</translation>
    </message>
    <message>
        <source>after %1 s the ship rolls past the end of the curve, so what follows is not known</source>
        <translation>etter %1 s ruller skipet forbi enden av kurven, så det videre forløpet er ukjent</translation>
    </message>
    <message>
        <source>the ship rolls past the downflooding angle, %1°; the water that would enter is not counted</source>
        <translation>skipet ruller forbi fyllingsvinkelen, %1°; vannet som ville kommet inn, er ikke regnet med</translation>
    </message>
    <message>
        <source>Maximum heel</source>
        <translation>Største vinkel</translation>
    </message>
    <message>
        <source>The furthest that the ship rolls from upright</source>
        <translation>Det lengste skipet ruller fra opprett stilling</translation>
    </message>
    <message>
        <source>Capsized</source>
        <translation>Kantret</translation>
    </message>
    <message>
        <source>Whether the ship passes the angle of vanishing stability</source>
        <translation>Om skipet passerer kantringsvinkelen</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>The mean time from one roll to the next</source>
        <translation>Middeltiden fra én rulling til den neste</translation>
    </message>
    <message>
        <source>Natural period</source>
        <translation>Egenperiode</translation>
    </message>
    <message>
        <source>The period of small rolls: 2π·i/√(g·GM)</source>
        <translation>For små rulleutslag: 2π·i/√(g·GM)</translation>
    </message>
    <message>
        <source>Capsizing gust</source>
        <translation>Kantrende kast</translation>
    </message>
    <message>
        <source>The smallest wind heeling lever that capsizes the ship, with the other settings unchanged</source>
        <translation>Minste vindarm som får skipet til å kantre, med alt annet uendret</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Vinkelfart</translation>
    </message>
    <message>
        <source>an opening is under water when the ship is upright</source>
        <translation>en åpning er under vann når skipet ligger opprett</translation>
    </message>
    <message>
        <source>GZ is %1 when upright, so the ship lists to the side that the curve does not show</source>
        <translation>GZ er %1 i opprett stilling, så skipet har slagside til den siden kurven ikke viser</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grense</translation>
    </message>
    <message>
        <source>the curve ends too soon, at %1°</source>
        <translation>kurven slutter for tidlig, ved %1°</translation>
    </message>
    <message>
        <source>this is a lower bound: the curve ends at %1°</source>
        <translation>minst dette: kurven slutter ved %1°</translation>
    </message>
    <message>
        <source>Heeling lever</source>
        <translation>Krengende arm</translation>
    </message>
    <message>
        <source>the ship has no range of stability</source>
        <translation>skipet har ikke noe område med positiv stabilitet</translation>
    </message>
    <message>
        <source>applied suddenly, the heeling lever “%1” capsizes the ship</source>
        <translation>påført brått får armen «%1» skipet til å kantre</translation>
    </message>
    <message>
        <source>no downflooding angle is known, so the ship was assumed to be watertight at every heel</source>
        <translation>ingen fyllingsvinkel er kjent, så skipet ble regnet som vanntett ved alle krengevinkler</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Slutter</translation>
    </message>
    <message>
        <source>Would begin</source>
        <translation>Ville begynt</translation>
    </message>
    <message>
        <source>Downflooding</source>
        <translation>Fyllingsvinkel</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Fra</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Oppfylt</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Faktisk</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Må være</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margin</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Enhet</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Merknad</translation>
    </message>
    <message>
        <source>not known: %1</source>
        <translation>ukjent: %1</translation>
    </message>
    <message>
        <source>KG is too far below the baseline for the weather criterion&apos;s formula</source>
        <translation>KG ligger for langt under basislinjen for formelen i værkriteriet</translation>
    </message>
    <message>
        <source>B/d is %1, and should be under 3.5</source>
        <translation>B/d er %1, ikke under 3,5</translation>
    </message>
    <message>
        <source>KG/d − 1 is %1, and should be from −0.3 to 0.5</source>
        <translation>KG/d − 1 er %1, ikke fra −0,3 til 0,5</translation>
    </message>
    <message>
        <source>the roll period is %1 s, and should be under 20 s</source>
        <translation>perioden er %1 s, ikke under 20</translation>
    </message>
    <message>
        <source>the weather criterion&apos;s tables were not made for such a ship: %1</source>
        <translation>tabellene i værkriteriet er ikke laget for et slikt skip: %1</translation>
    </message>
    <message>
        <source>the ship was assumed to have round bilges and no keels, which gives the largest roll</source>
        <translation>skipet ble antatt å ha runde slag og ingen kjøler, noe som gir størst rulling</translation>
    </message>
    <message>
        <source>GZ never reaches the heeling lever “%1”: the ship capsizes</source>
        <translation>GZ når aldri armen «%1»: skipet kantrer</translation>
    </message>
    <message>
        <source>the curve ends at %1°, before it meets the heeling lever “%2”</source>
        <translation>kurven slutter ved %1°, før den møter armen «%2»</translation>
    </message>
    <message>
        <source>GM is %1; unless it is above zero, the ship has no roll period</source>
        <translation>GM er %1; skipet har ingen rulleperiode uten at den er over null</translation>
    </message>
    <message>
        <source>the boat&apos;s “%1” must be above zero</source>
        <translation>båtens «%1» må være over null</translation>
    </message>
    <message>
        <source>the boat has no righting lever, and so cannot carry sail</source>
        <translation>båten har ingen rettende arm, og kan derfor ikke føre seil</translation>
    </message>
    <message>
        <source>speeds over %1 are past the end of the Delft series, at a Froude number of 0.75</source>
        <translation>fart over %1 ligger utenfor Delft-serien, som slutter ved Froude-tall 0,75</translation>
    </message>
    <message>
        <source>a steady wind capsizes the boat beyond %1°, so that is the heel limit</source>
        <translation>jevn vind får båten til å kantre forbi %1°, så det er grensen</translation>
    </message>
    <message>
        <source>%1 is %2, not %3 to %4</source>
        <translation>%1 er %2, ikke %3 til %4</translation>
    </message>
    <message>
        <source>the hull is outside the range of the Delft series, so its resistance is unreliable: %1</source>
        <translation>skroget ligner ikke Delft-serien, så motstanden er en gjetning: %1</translation>
    </message>
    <message>
        <source>%1 does not start: %2</source>
        <translation>%1 starter ikke: %2</translation>
    </message>
    <message>
        <source>the download failed with “%1”. Run “copernicusmarine login” once in a terminal</source>
        <translation>nedlastingen mislyktes med «%1». Kjør «copernicusmarine login» én gang i en terminal</translation>
    </message>
    <message>
        <source>the download failed with “%1”</source>
        <translation>nedlastingen mislyktes med «%1»</translation>
    </message>
    <message>
        <source>exit status %1</source>
        <translation>returkode %1</translation>
    </message>
    <message>
        <source>%1 gave only %2, where %3 was asked for</source>
        <translation>%1 ga bare %2, mens det ble bedt om %3</translation>
    </message>
    <message>
        <source>Copernicus Marine has hourly wind only from 2007</source>
        <translation>Copernicus Marine har timesverdier for vind først fra 2007</translation>
    </message>
    <message>
        <source>downloading needs Copernicus Marine&apos;s own program. Register, free, at marine.copernicus.eu; then run “pipx install copernicusmarine” and “copernicusmarine login” in a terminal</source>
        <translation>nedlasting krever Copernicus Marines eget program. Registrer deg gratis på marine.copernicus.eu; kjør så «pipx install copernicusmarine» og «copernicusmarine login» i en terminal</translation>
    </message>
    <message>
        <source>cannot write in %1: %2</source>
        <translation>kan ikke skrive i %1: %2</translation>
    </message>
    <message>
        <source>the data from %1 cannot be used</source>
        <translation>det som kom fra %1, kan ikke brukes</translation>
    </message>
    <message>
        <source>%1 has no time, and so cannot be put in order with other files</source>
        <translation>%1 har ingen tid, og kan derfor ikke ordnes i rekkefølge med andre filer</translation>
    </message>
    <message>
        <source>%1 and the files with it repeat some times; each was taken once, from the file that begins last</source>
        <translation>%1 og de tilhørende filene gjentar noen tidspunkter; hvert ble tatt med én gang, fra filen som begynner sist</translation>
    </message>
    <message>
        <source>%1 has a single time, which was taken to hold at all times</source>
        <translation>%1 har ett enkelt tidspunkt, som ble antatt å gjelde til enhver tid</translation>
    </message>
    <message>
        <source>there are no data from %1, where %2 ends, to %3 UTC</source>
        <translation>det finnes ingen data fra %1, der %2 slutter, til %3 UTC</translation>
    </message>
    <message>
        <source>the wind is synthetic: it comes from formulas, and is not a record or a forecast</source>
        <translation>vinden er laget av formler, og er verken måling eller varsel</translation>
    </message>
    <message>
        <source>this ocean is synthetic: it comes from formulas, its islands do not exist, and it has no real land</source>
        <translation>dette havet er laget av formler: øyene finnes ikke, og det har ikke noe virkelig land</translation>
    </message>
    <message>
        <source>all longitudes</source>
        <translation>alle lengdegrader</translation>
    </message>
    <message>
        <source>from %1 to %2 UTC</source>
        <translation>fra %1 til %2 UTC</translation>
    </message>
    <message>
        <source>at any time</source>
        <translation>til enhver tid</translation>
    </message>
    <message>
        <source>several variables are possible; “%1” and “%2” were used</source>
        <translation>flere variabler kan være aktuelle; «%1» og «%2» ble brukt</translation>
    </message>
    <message>
        <source>there is no wind in it, such as u10 and v10, or eastward_wind and northward_wind</source>
        <translation>filen har ingen vind, som u10 og v10, eller eastward_wind og northward_wind</translation>
    </message>
    <message>
        <source>there is no current in it, such as uo and vo, or water_u and water_v</source>
        <translation>filen har ingen strøm, som uo og vo, eller water_u og water_v</translation>
    </message>
    <message>
        <source>%1; it has %2</source>
        <translation>%1; den har %2</translation>
    </message>
    <message>
        <source>no variables</source>
        <translation>ingen variabler</translation>
    </message>
    <message>
        <source>“%1” is in “%2”, which is not a known unit of speed</source>
        <translation>«%1» er i «%2», som ikke er en kjent enhet for fart</translation>
    </message>
    <message>
        <source>“%1” names no unit, and was taken to be in m/s</source>
        <translation>«%1» oppgir ingen enhet, og ble antatt å være i m/s</translation>
    </message>
    <message>
        <source>“%1” must have two values or more, in order</source>
        <translation>«%1» må ha minst to verdier, i rekkefølge</translation>
    </message>
    <message>
        <source>“%1” runs from %2 to %3, which cannot be degrees</source>
        <translation>«%1» går fra %2 til %3, som ikke kan være grader</translation>
    </message>
    <message>
        <source>its levels are pressures; that of %1 %2 was taken for the surface</source>
        <translation>nivåene er trykk; nivået på %1 %2 ble brukt som overflate</translation>
    </message>
    <message>
        <source>its shallowest current is %1 down</source>
        <translation>den grunneste strømmen er på %1 dyp</translation>
    </message>
    <message>
        <source>its wind is at %1 m, and was brought to 10 m by the power 0.11 of the height</source>
        <translation>vinden er gitt i %1 m høyde, og ble regnet om til 10 m med høyden opphøyd i 0,11</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ in their grids or their units</source>
        <translation>«%1» og «%2» har ulike rutenett eller enheter</translation>
    </message>
    <message>
        <source>of the %1 values of “%2”, the first was taken</source>
        <translation>av de %1 verdiene for «%2» ble den første brukt</translation>
    </message>
    <message>
        <source>“%1” is not on a grid of latitude by longitude; regrid it to one</source>
        <translation>«%1» ligger ikke på et rutenett av bredde- og lengdegrader; regn dataene om til et slikt</translation>
    </message>
    <message>
        <source>“%1” is not a position; write the latitude first, as in 48.1,-125.3 or 48°06&apos;N 125°18&apos;W</source>
        <translation>«%1» er ikke en posisjon; skriv breddegraden først, som i 48.1,-125.3 eller 48°06&apos;N 125°18&apos;W</translation>
    </message>
    <message>
        <source>a latitude of %1° is past the pole; the latitude comes first</source>
        <translation>en breddegrad på %1° er forbi polen; breddegraden kommer først</translation>
    </message>
    <message>
        <source>a longitude of %1° is more than a full turn</source>
        <translation>en lengdegrad på %1° er mer enn en hel omdreining</translation>
    </message>
    <message>
        <source>the file is damaged, or is not NetCDF (%1)</source>
        <translation>filen er skadet eller er ikke NetCDF (%1)</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kan ikke leses: %1</translation>
    </message>
    <message>
        <source>the file is cut short: it has %1 bytes, and its data need %2</source>
        <translation>filen er avkortet: den har %1 byte, og dataene krever %2</translation>
    </message>
    <message>
        <source>“%1” has %2 values, and an axis may have 1 to 1,000,000</source>
        <translation>«%1» har %2 verdier, og en akse kan ha 1 til 1 000 000</translation>
    </message>
    <message>
        <source>%1 winds by %2 courses are more than the 100,000 states that a polar may have</source>
        <translation>%1 vindstyrker ganger %2 kurser er mer enn de 100 000 tilstandene et polardiagram kan ha</translation>
    </message>
    <message>
        <source>a wind of %1 is not between 0 and %2</source>
        <translation>en vind på %1 ligger ikke mellom 0 og %2</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Vind</translation>
    </message>
    <message>
        <source>The true wind, at the height of the sail</source>
        <translation>Sann vind, i seilets høyde</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>The angle from the track to the direction from which the true wind blows</source>
        <translation>Fra båtens spor til retningen sann vind kommer fra</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Fart</translation>
    </message>
    <message>
        <source>Speed through the water. It is zero where the boat cannot sail</source>
        <translation>Gjennom vannet; null der båten ikke kan seile</translation>
    </message>
    <message>
        <source>Sail</source>
        <translation>Seil</translation>
    </message>
    <message>
        <source>The angle from the hull to the sail, with its leading edge towards the wind</source>
        <translation>Fra skroget til seilet, med forkanten mot vinden</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Hale</translation>
    </message>
    <message>
        <source>The angle from the sail to the tail, in the same direction</source>
        <translation>Fra seilet til haleflaten, i samme dreieretning</translation>
    </message>
    <message>
        <source>Leeway</source>
        <translation>Avdrift</translation>
    </message>
    <message>
        <source>The angle from the track to the bow, which points nearer the wind</source>
        <translation>Fra båtens spor til baugen, som peker nærmere vinden</translation>
    </message>
    <message>
        <source>Sail area</source>
        <translation>Seilareal</translation>
    </message>
    <message>
        <source>Tail area</source>
        <translation>Haleareal</translation>
    </message>
    <message>
        <source>Keel area</source>
        <translation>Kjølareal</translation>
    </message>
    <message>
        <source>Sail position</source>
        <translation>Seilets posisjon</translation>
    </message>
    <message>
        <source>The distance forward of the centre of mass</source>
        <translation>Avstanden foran massesenteret</translation>
    </message>
    <message>
        <source>Keel position</source>
        <translation>Kjølens posisjon</translation>
    </message>
    <message>
        <source>Tail position</source>
        <translation>Halens posisjon</translation>
    </message>
    <message>
        <source>The distance behind the sail, along its chord</source>
        <translation>Bak seilet, langs korden</translation>
    </message>
    <message>
        <source>Sail height</source>
        <translation>Seilhøyde</translation>
    </message>
    <message>
        <source>The height of the sail&apos;s force above the centre of mass. The polar&apos;s wind is the wind at this height</source>
        <translation>Seilkraftens høyde over massesenteret. Vinden i polardiagrammet er vinden i denne høyden</translation>
    </message>
    <message>
        <source>Keel depth</source>
        <translation>Kjøldybde</translation>
    </message>
    <message>
        <source>The depth of the keel&apos;s force below the centre of mass</source>
        <translation>Kjølkraftens dybde under massesenteret</translation>
    </message>
    <message>
        <source>Yaw inertia</source>
        <translation>Girtreghet</translation>
    </message>
    <message>
        <source>The moment of inertia about the centre of mass</source>
        <translation>Om massesenteret</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Demping</translation>
    </message>
    <message>
        <source>Yaw damping, in addition to that of the foils</source>
        <translation>I giring, i tillegg til det profilene gir</translation>
    </message>
    <message>
        <source>Lever, l</source>
        <translation>Arm, l</translation>
    </message>
    <message>
        <source>The righting moment is m·g·l·sin φ</source>
        <translation>Det rettende momentet er m·g·l·sin φ</translation>
    </message>
    <message>
        <source>The density of the water</source>
        <translation>Vannets tetthet</translation>
    </message>
    <message>
        <source>Drag at 1 m/s</source>
        <translation>Motstand 1 m/s</translation>
    </message>
    <message>
        <source>The hull&apos;s resistance, which grows as the cube of the speed</source>
        <translation>Skrogets motstand, som øker med farten i tredje potens</translation>
    </message>
    <message>
        <source>Heel limit</source>
        <translation>Krengegrense</translation>
    </message>
    <message>
        <source>The boat is trimmed so that it heels no more than this</source>
        <translation>Båten trimmes slik at den ikke krenger mer enn dette</translation>
    </message>
    <message>
        <source>Tc</source>
        <translation>Tc</translation>
    </message>
    <message>
        <source>Draught of the hull without its keel</source>
        <translation>Skrogets dypgang uten kjøl</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Draught with the keel</source>
        <translation>Dypgang med kjøl</translation>
    </message>
    <message>
        <source>Sc</source>
        <translation>Sc</translation>
    </message>
    <message>
        <source>Wetted surface of the hull without its keel</source>
        <translation>Skrogets våte overflate uten kjøl</translation>
    </message>
    <message>
        <source>The volume under water, without the keel</source>
        <translation>Under vann, uten kjøl</translation>
    </message>
    <message>
        <source>Prismatic coefficient</source>
        <translation>Prismatisk koeffisient</translation>
    </message>
    <message>
        <source>As a percentage of Lwl, forward of its middle</source>
        <translation>Som andel av Lwl, foran midten</translation>
    </message>
    <message>
        <source>the hull has no waterplane</source>
        <translation>skipet har ikke noe vannlinjeplan</translation>
    </message>
    <message>
        <source>“%1” is not a time; write year-month-day in UTC, as in 2024-01-03T12:00</source>
        <translation>«%1» er ikke et tidspunkt; skriv år-måned-dag i UTC, som i 2024-01-03T12:00</translation>
    </message>
    <message>
        <source>the unit of time “%1” is not understood; it should be such as “hours since 1950-01-01”</source>
        <translation>tidsenheten «%1» kan ikke tolkes; den bør være av typen «hours since 1950-01-01»</translation>
    </message>
    <message>
        <source>a time is missing, or is over 10,000 years from its origin</source>
        <translation>et tidspunkt mangler, eller ligger over 10 000 år fra nullpunktet</translation>
    </message>
    <message>
        <source>the dates of the model calendar “%1” were carried over to the real one</source>
        <translation>datoene i modellkalenderen «%1» ble overført til den virkelige</translation>
    </message>
    <message>
        <source>the calendar “%1” is not known</source>
        <translation>kalenderen «%1» er ukjent</translation>
    </message>
    <message>
        <source>the voyage takes over 500,000 steps; shorten it, or trim less often</source>
        <translation>seilasen tar over 500 000 steg; kort den ned, eller la båten trimme sjeldnere</translation>
    </message>
    <message>
        <source>a voyage must last some time, and at most ten years</source>
        <translation>en seilas må vare en viss tid, og høyst ti år</translation>
    </message>
    <message>
        <source>there may be 1 to 2000 starts, and 200,000 days of sailing in all</source>
        <translation>det kan være 1 til 2000 starter, og 200 000 seilingsdøgn i alt</translation>
    </message>
    <message>
        <source>the arrival distance must be at least 1 m</source>
        <translation>ankomstradien må være minst 1 m</translation>
    </message>
    <message>
        <source>trims must be at least a minute apart; zero means continuous trimming</source>
        <translation>det må gå minst ett minutt mellom trimmingene; null lar båten trimme hele tiden</translation>
    </message>
    <message>
        <source>the wind, which covers %1</source>
        <translation>vinddataene, som dekker %1</translation>
    </message>
    <message>
        <source>the current, which covers %1</source>
        <translation>strømdataene, som dekker %1</translation>
    </message>
    <message>
        <source>the start, %1 at %2 UTC, is outside %3</source>
        <translation>starten, %1 den %2 UTC, ligger utenfor %3</translation>
    </message>
    <message>
        <source>the wind has no value at the start, %1</source>
        <translation>vinden har ingen verdi ved starten, %1</translation>
    </message>
    <message>
        <source>the start, %1, is on land: the current has no value there</source>
        <translation>starten, %1, ligger på land: strømmen har ingen verdi der</translation>
    </message>
    <message>
        <source>the destination is outside %1</source>
        <translation>målet ligger utenfor %1</translation>
    </message>
    <message>
        <source>the destination is on land: the current has no value there</source>
        <translation>målet ligger på land: strømmen har ingen verdi der</translation>
    </message>
    <message>
        <source>sailing needs both a polar and a wind</source>
        <translation>seiling krever både et polardiagram og vind</translation>
    </message>
    <message>
        <source>the wind reaches %1 kn, and the polar ends at %2 kn; its last speeds were used beyond that</source>
        <translation>vinden når %1 kn, og polardiagrammet slutter ved %2 kn; de siste fartsverdiene ble brukt over det</translation>
    </message>
    <message>
        <source>Time, UTC</source>
        <translation>Tid, UTC</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>Medgått</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breddegrad</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Lengdegrad</translation>
    </message>
    <message>
        <source>Through the water</source>
        <translation>Gjennom vannet</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Retning</translation>
    </message>
    <message>
        <source>The direction of motion through the water, clockwise from north</source>
        <translation>For båtens bevegelse gjennom vannet, med urviseren fra nord</translation>
    </message>
    <message>
        <source>Over ground</source>
        <translation>Over grunn</translation>
    </message>
    <message>
        <source>The speed including the current</source>
        <translation>Farten medregnet strømmen</translation>
    </message>
    <message>
        <source>Wind east</source>
        <translation>Vind øst</translation>
    </message>
    <message>
        <source>Towards the east, at 10 m</source>
        <translation>Mot øst, i 10 m høyde</translation>
    </message>
    <message>
        <source>Wind north</source>
        <translation>Vind nord</translation>
    </message>
    <message>
        <source>Towards the north, at 10 m</source>
        <translation>Mot nord, i 10 m høyde</translation>
    </message>
    <message>
        <source>Current east</source>
        <translation>Strøm øst</translation>
    </message>
    <message>
        <source>Current north</source>
        <translation>Strøm nord</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Fremme</translation>
    </message>
    <message>
        <source>Aground</source>
        <translation>Grunnstøtt</translation>
    </message>
    <message>
        <source>Out of time</source>
        <translation>Tiden ute</translation>
    </message>
    <message>
        <source>Out of data</source>
        <translation>Tom for data</translation>
    </message>
    <message>
        <source>%1 at %2 on %3 UTC</source>
        <translation>%1 ved %2 den %3 UTC</translation>
    </message>
    <message>
        <source>%1: the wind covers %2</source>
        <translation>%1: vinddataene dekker %2</translation>
    </message>
    <message>
        <source>%1: the current covers %2</source>
        <translation>%1: strømdataene dekker %2</translation>
    </message>
    <message>
        <source>Start, UTC</source>
        <translation>Start, UTC</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Utfall</translation>
    </message>
    <message>
        <source>End, UTC</source>
        <translation>Slutt, UTC</translation>
    </message>
    <message>
        <source>The position at the end of the voyage</source>
        <translation>Der seilasen slutter</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>Underveis</translation>
    </message>
    <message>
        <source>The distance along the track, over the ground</source>
        <translation>Langs sporet, over grunn</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Snittfart</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Strømdrift</translation>
    </message>
    <message>
        <source>How far the current has carried the boat, in a straight line</source>
        <translation>Hvor langt strømmen har ført båten, i rett linje</translation>
    </message>
    <message>
        <source>Distance to go</source>
        <translation>Gjenstår</translation>
    </message>
    <message>
        <source>The distance from the end of the voyage to the destination</source>
        <translation>Fra der seilasen slutter til målet</translation>
    </message>
    <message>
        <source>Arrive</source>
        <translation>Kommer frem</translation>
    </message>
    <message>
        <source>The percentage of all voyages that arrive</source>
        <translation>Andelen av alle starter som kommer frem</translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation>Seilas</translation>
    </message>
    <message>
        <source>each column of levers needs its own displacement</source>
        <translation>hver kolonne med armer må ha sitt eget deplasement</translation>
    </message>
    <message>
        <source>the table runs from %1 to %2</source>
        <translation>tabellen går fra %1 til %2</translation>
    </message>
    <message>
        <source>%1: give the displacement</source>
        <translation>%1: oppgi deplasementet</translation>
    </message>
    <message>
        <source>%1, and cannot be used at %2</source>
        <translation>%1, og sier ingenting om %2</translation>
    </message>
    <message>
        <source>a lever is missing in row %1 of the table</source>
        <translation>rad %1 i tabellen mangler en arm</translation>
    </message>
    <message>
        <source>the heel is missing in row %1 of the table</source>
        <translation>rad %1 i tabellen mangler krengevinkel</translation>
    </message>
    <message>
        <source>row %1 of the table repeats the heel %2°</source>
        <translation>rad %1 i tabellen gjentar krengevinkelen %2°</translation>
    </message>
    <message>
        <source>the ship capsizes: there is no stable position within 90° of upright</source>
        <translation>skipet kantrer: det finnes ingen stabil stilling innenfor 90° fra opprett</translation>
    </message>
    <message>
        <source>the equilibrium heel is %1°</source>
        <translation>skipet ligger med %1° krengning</translation>
    </message>
    <message>
        <source>the ship trims by %1° when upright; check the LCG</source>
        <translation>skipet trimmer %1° i opprett stilling; kontroller LCG</translation>
    </message>
    <message>
        <source>the deck edge is under water when the ship is upright</source>
        <translation>dekkskanten er under vann når skipet ligger opprett</translation>
    </message>
    <message>
        <source>from %1° of heel the water reaches the top of the table of offsets, which is taken as a flat, watertight deck</source>
        <translation>fra %1° krengning når vannet toppen av spantetabellen, som regnes som et flatt, vanntett dekk</translation>
    </message>
    <message>
        <source>the curve ends early: %1</source>
        <translation>kurven slutter tidlig: %1</translation>
    </message>
    <message>
        <source>at a draught of %1 the hull is fully submerged; its top is at z = %2</source>
        <translation>ved dypgang %1 er skroget helt under vann; toppen ligger ved z = %2</translation>
    </message>
    <message>
        <source>the free-surface correction cannot be negative, as %1 is</source>
        <translation>korreksjonen for fri væskeoverflate kan ikke være negativ, slik %1 er</translation>
    </message>
    <message>
        <source>the trim must lie between −89° and 89°, not %1°</source>
        <translation>trimmen må ligge mellom −89° og 89°, ikke %1°</translation>
    </message>
    <message>
        <source>at %1° of heel the liquids keep running fore and aft, and the ship has no equilibrium in trim</source>
        <translation>ved %1° krengning renner væskene stadig forover og akterover, og skipet finner ingen trimlikevekt</translation>
    </message>
    <message>
        <source>it cannot be negative</source>
        <translation>verdien kan ikke være negativ</translation>
    </message>
    <message>
        <source>it must be above zero</source>
        <translation>verdien må være over null</translation>
    </message>
    <message>
        <source>it cannot be over 180°</source>
        <translation>verdien kan ikke være over 180°</translation>
    </message>
    <message>
        <source>it must be a whole number</source>
        <translation>verdien må være et helt tall</translation>
    </message>
    <message>
        <source>it cannot be over 1</source>
        <translation>verdien kan ikke være over 1</translation>
    </message>
    <message>
        <source>BV 1033 gives pressures from 20 to 90 knots</source>
        <translation>BV 1033 gir trykk fra 20 til 90 knop</translation>
    </message>
    <message>
        <source>The mass of the ship</source>
        <translation>Skipets masse</translation>
    </message>
    <message>
        <source>Length, Lwl</source>
        <translation>Lengde, Lwl</translation>
    </message>
    <message>
        <source>Breadth</source>
        <translation>Bredde</translation>
    </message>
    <message>
        <source>Moulded breadth, not the waterline&apos;s</source>
        <translation>Bredde på spant, ikke vannlinjebredden</translation>
    </message>
    <message>
        <source>Mean moulded draught</source>
        <translation>Middeldypgang i riss</translation>
    </message>
    <message>
        <source>Block coefficient, on Lwl and the moulded breadth and draught</source>
        <translation>Blokkoeffisient, basert på Lwl, bredde på spant og dypgang i riss</translation>
    </message>
    <message>
        <source>Downflooding angle</source>
        <translation>Fyllingsvinkel</translation>
    </message>
    <message>
        <source>The heel at which an opening that cannot be closed weathertight is immersed</source>
        <translation>Krengevinkelen der en åpning som ikke kan lukkes, går under vann</translation>
    </message>
    <message>
        <source>Deck-edge immersion</source>
        <translation>Dekkskantvinkel</translation>
    </message>
    <message>
        <source>The heel at which the deck edge is immersed</source>
        <translation>Krengevinkelen der dekkskanten går under vann</translation>
    </message>
    <message>
        <source>Windage area</source>
        <translation>Vindareal</translation>
    </message>
    <message>
        <source>The projected lateral area above the waterline</source>
        <translation>Lateralareal over vann</translation>
    </message>
    <message>
        <source>Windage lever</source>
        <translation>Vindarm</translation>
    </message>
    <message>
        <source>The height of the centre of the windage area above half the draught</source>
        <translation>Fra halv dypgang opp til vindarealets senter</translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation>Vindhastighet</translation>
    </message>
    <message>
        <source>For BV 1033: from 20 to 90 knots. The default is 90</source>
        <translation>For BV 1033: fra 20 til 90, og 90 hvis ikke annet er oppgitt</translation>
    </message>
    <message>
        <source>The total lateral area of the bilge keels and a bar keel</source>
        <translation>Lateralareal av slingrekjøler og stangkjøl</translation>
    </message>
    <message>
        <source>Service speed, for the heel in a turn</source>
        <translation>Servicefart, for krengning i sving</translation>
    </message>
    <message>
        <source>Passengers</source>
        <translation>Passasjerer</translation>
    </message>
    <message>
        <source>The number of passengers who crowd to one side, at 75 kg each</source>
        <translation>Hvor mange som samler seg på én side, à 75 kg</translation>
    </message>
    <message>
        <source>Crowding lever</source>
        <translation>Passasjerarm</translation>
    </message>
    <message>
        <source>The distance from the centreline to the centre of the crowd</source>
        <translation>Fra senterlinjen til passasjerenes tyngdepunkt</translation>
    </message>
    <message>
        <source>A weight on board that moves across the ship</source>
        <translation>En vekt om bord som flyttes tverrskips</translation>
    </message>
    <message>
        <source>Shift distance</source>
        <translation>Flytteavstand</translation>
    </message>
    <message>
        <source>How far that weight moves</source>
        <translation>Hvor langt vekten flyttes</translation>
    </message>
    <message>
        <source>Radius of gyration</source>
        <translation>Treghetsradius</translation>
    </message>
    <message>
        <source>The radius of gyration in roll, including the added mass</source>
        <translation>Treghetsradius i rulling, med tilleggsmasse</translation>
    </message>
    <message>
        <source>a righting curve needs two heels or more, ascending and not all to port</source>
        <translation>en GZ-kurve må ha minst to krengevinkler, stigende og ikke alle mot babord</translation>
    </message>
    <message>
        <source>the curve runs from %1° to %2°, and has no value at %3°</source>
        <translation>kurven går fra %1° til %2°, og sier ingenting om %3°</translation>
    </message>
    <message>
        <source>Angle of heel; positive with the starboard side down</source>
        <translation>Krengevinkel; positiv med styrbord side ned</translation>
    </message>
    <message>
        <source>GZ</source>
        <translation>GZ</translation>
    </message>
    <message>
        <source>Righting lever: the distance between the lines of weight and buoyancy</source>
        <translation>Rettende arm: avstanden mellom vektens og oppdriftens virkelinjer</translation>
    </message>
    <message>
        <source>The righting lever that the ship would have with G at the keel</source>
        <translation>Den rettende armen skipet ville hatt med G i kjølen</translation>
    </message>
    <message>
        <source>Dynamical stability: the area under GZ from upright, which is the work to heel the ship per unit of weight</source>
        <translation>Dynamisk stabilitet: arealet under GZ fra opprett stilling, altså arbeidet per vektenhet for å krenge skipet</translation>
    </message>
    <message>
        <source>Angle of trim; positive by the head</source>
        <translation>Trimvinkel; positiv ved forlig trim</translation>
    </message>
    <message>
        <source>Centre of buoyancy: the centre of the volume under water</source>
        <translation>Oppdriftssenter: senteret for volumet under vann</translation>
    </message>
    <message>
        <source>Metacentre: the centre of curvature of the path of B</source>
        <translation>Metasenter: krumningssenteret for banen til B</translation>
    </message>
    <message>
        <source>Metacentric height when upright, less the free-surface correction</source>
        <translation>Metasenterhøyde i opprett stilling, minus korreksjonen for fri væskeoverflate</translation>
    </message>
    <message>
        <source>Equilibrium heel</source>
        <translation>Likevektsvinkel</translation>
    </message>
    <message>
        <source>The heel at which the ship floats at rest: upright, a list, or the angle of loll</source>
        <translation>Krengevinkelen der skipet ligger i ro: opprett, med slagside eller i lollvinkelen</translation>
    </message>
    <message>
        <source>Maximum GZ</source>
        <translation>Største GZ</translation>
    </message>
    <message>
        <source>The maximum righting lever on the low side</source>
        <translation>Største rettende arm på den lave siden</translation>
    </message>
    <message>
        <source>Angle of maximum GZ</source>
        <translation>Vinkel ved største GZ</translation>
    </message>
    <message>
        <source>The heel at which the righting lever is greatest</source>
        <translation>Krengevinkelen der den rettende armen er størst</translation>
    </message>
    <message>
        <source>Vanishing angle</source>
        <translation>Kantringsvinkel</translation>
    </message>
    <message>
        <source>The angle of vanishing stability, beyond which the ship capsizes</source>
        <translation>Krenger skipet mer enn dette, kantrer det</translation>
    </message>
    <message>
        <source>The heel at which any part of the deck edge is first immersed</source>
        <translation>Krengevinkelen der en del av dekkskanten først går under vann</translation>
    </message>
    <message>
        <source>a table of KN needs the ship&apos;s KG (--kg)</source>
        <translation>en KN-tabell krever skipets KG (--kg)</translation>
    </message>
    <message>
        <source>KM gives GM only together with KG: give --kg</source>
        <translation>KM gir GM bare sammen med KG: oppgi --kg</translation>
    </message>
    <message>
        <source>the table does not start upright; the lever there was taken as zero</source>
        <translation>tabellen begynner ikke i opprett stilling; armen der ble satt til null</translation>
    </message>
    <message>
        <source>the lever when upright is %1, not zero, so the ship lists</source>
        <translation>armen i opprett stilling er %1, ikke null, så skipet har slagside</translation>
    </message>
    <message>
        <source>GM was estimated from the initial slope of the curve; give KM or GM for the true value</source>
        <translation>GM ble anslått fra kurvens startstigning; oppgi KM eller GM for riktig verdi</translation>
    </message>
    <message>
        <source>GM is %1 by the figures given, but the initial slope of the curve gives %2</source>
        <translation>GM er %1 etter de oppgitte tallene, men kurvens startstigning gir %2</translation>
    </message>
    <message>
        <source>parabola</source>
        <translation>parabel</translation>
    </message>
    <message>
        <source>hyperbola of the wet triangle</source>
        <translation>den våte trekantens hyperbel</translation>
    </message>
    <message>
        <source>the dry triangle&apos;s, scaled</source>
        <translation>den tørre trekantens, skalert</translation>
    </message>
    <message>
        <source>Range %1</source>
        <translation>Område %1</translation>
    </message>
    <message>
        <source>(%1 to %2): %3</source>
        <translation>(%1 til %2): %3</translation>
    </message>
    <message>
        <source>Energy per weight</source>
        <translation>Energi per vekt</translation>
    </message>
    <message>
        <source>Breadth over depth, B/D</source>
        <translation>Bredde delt på dybde, B/D</translation>
    </message>
    <message>
        <source>d/D</source>
        <translation>d/D</translation>
    </message>
    <message>
        <source>16 cusps</source>
        <translation>16 spisser</translation>
    </message>
    <message>
        <source>8 cusps</source>
        <translation>8 spisser</translation>
    </message>
    <message>
        <source>8</source>
        <translation>8</translation>
    </message>
    <message>
        <source>turns it to the left</source>
        <translation>dreier mot venstre</translation>
    </message>
    <message>
        <source>turns it to the right</source>
        <translation>dreier mot høyre</translation>
    </message>
    <message>
        <source>neutral</source>
        <translation>indifferent</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>stabil</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>ustabil</translation>
    </message>
    <message>
        <source>The lever between weight and buoyancy</source>
        <translation>Armen mellom vekt og oppdrift</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>ved %1</translation>
    </message>
    <message>
        <source>How far M is above G at this heel, which is the slope of GZ</source>
        <translation>Hvor høyt M ligger over G ved denne krengningen, altså stigningstallet til GZ</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Likevekter</translation>
    </message>
    <message>
        <source>Heels at which the normal to the B-curve passes through G</source>
        <translation>Krengevinkler der normalen til B-kurven går gjennom G</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>%1 stable</source>
        <translation>%1 stabile</translation>
    </message>
    <message>
        <source>Points of the M-curve where BM is at a maximum or a minimum. On a faceted hull, ripples under 1 % of BM are not counted</source>
        <translation>Punkter på M-kurven der BM er størst eller minst. På et fasettert skrog telles ikke ujevnheter under 1 % av BM</translation>
    </message>
    <message>
        <source>and ripples</source>
        <translation>og ujevnheter</translation>
    </message>
    <message>
        <source>in a turn</source>
        <translation>per omdreining</translation>
    </message>
    <message>
        <source>Now B %1, M %2</source>
        <translation>Nå B %1, M %2</translation>
    </message>
    <message>
        <source>Largest difference from the numerical curves: %1 %2</source>
        <translation>Største avvik fra de numeriske kurvene: %1 %2</translation>
    </message>
    <message>
        <source>Positive with the right side down. The body can be dragged too</source>
        <translation>Positiv med høyre side ned. Du kan også dra i legemet</translation>
    </message>
    <message>
        <source>Height of G above K. You can also drag G, even off the centreline</source>
        <translation>Høyden av G over K. Du kan også dra i G, og ut fra senterlinjen</translation>
    </message>
    <message>
        <source>Height of the water above K when upright. The displacement stays the same as the body heels</source>
        <translation>Vannflatens høyde over K i opprett stilling; deplasementet er deretter konstant under krengningen</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Dybde</translation>
    </message>
    <message>
        <source>The draught and KG change in proportion</source>
        <translation>Dypgangen og KG endres i samme forhold</translation>
    </message>
    <message>
        <source>Proportion</source>
        <translation>Andel</translation>
    </message>
    <message>
        <source>The width of the trapezoid&apos;s bottom, or of the two hulls together, as a part of the breadth</source>
        <translation>Av bredden: trapesets bunn, eller de to skrogene til sammen</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Spant</translation>
    </message>
    <message>
        <source>The position along the hull, from the stern</source>
        <translation>Hvor langt fremme på skroget, regnet fra akterenden</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Steg</translation>
    </message>
    <message>
        <source>The distance between the ordinates. It snaps to a whole number of intervals</source>
        <translation>Mellom ordinatene. Det rundes av til et helt antall intervaller</translation>
    </message>
    <message>
        <source>it must lie between %1 and %2</source>
        <translation>verdien må ligge mellom %1 og %2</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Endre steget</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Endre %1</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diameter</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Bunn</translation>
    </message>
    <message>
        <source>Both hulls</source>
        <translation>Begge skrog</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Immersed wedge</source>
        <translation>Nedsenket kile</translation>
    </message>
    <message>
        <source>Emerged wedge</source>
        <translation>Oppløftet kile</translation>
    </message>
    <message>
        <source>B₀</source>
        <translation>B₀</translation>
    </message>
    <message>
        <source>B′-curve of the dry part</source>
        <translation>B′-kurve for den tørre delen</translation>
    </message>
    <message>
        <source>Its evolute</source>
        <translation>Dens evolute</translation>
    </message>
    <message>
        <source>CB = k·CB′, k = %1</source>
        <translation>CB = k·CB′, k = %1</translation>
    </message>
    <message>
        <source>B′</source>
        <translation>B′</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Circle of curvature</source>
        <translation>Krumningssirkel</translation>
    </message>
    <message>
        <source>F-curve</source>
        <translation>F-kurve</translation>
    </message>
    <message>
        <source>B-curve</source>
        <translation>B-kurve</translation>
    </message>
    <message>
        <source>M-curve</source>
        <translation>M-kurve</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Tangent, parallel to the water</source>
        <translation>Tangent, parallell med vannet</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stabil</translation>
    </message>
    <message>
        <source>Unstable</source>
        <translation>Ustabil</translation>
    </message>
    <message>
        <source>Buoyancy</source>
        <translation>Oppdrift</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Vekt</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Heel %1</source>
        <translation>Krengning %1</translation>
    </message>
    <message>
        <source>cannot delete %1: %2</source>
        <translation>kan ikke slette %1: %2</translation>
    </message>
    <message>
        <source>No swallowtails: 45° is outside φ₁ to φ₂</source>
        <translation>Ingen svalehaler: 45° ligger ikke mellom φ₁ og φ₂</translation>
    </message>
    <message>
        <source>Swallowtail</source>
        <translation>Svalehale</translation>
    </message>
    <message>
        <source>Hyperbola and Lamé curve</source>
        <translation>Hyperbel og Lamé-kurve</translation>
    </message>
    <message>
        <source>How far the point lies from its fitted position. This needs at least four points</source>
        <translation>Hvor langt punktet ligger fra der tilpasningen plasserer det. Det trengs et fjerde punkt for å si det</translation>
    </message>
    <message>
        <source>x value</source>
        <translation>x-verdi</translation>
    </message>
    <message>
        <source>y value</source>
        <translation>y-verdi</translation>
    </message>
    <message>
        <source>Residual (px)</source>
        <translation>Avvik (px)</translation>
    </message>
    <message>
        <source>Change calibration</source>
        <translation>Endre kalibrering</translation>
    </message>
    <message>
        <source>wind heeling lever</source>
        <translation>vindarm</translation>
    </message>
    <message>
        <source>GZ (m) against heel (°), trawler at KG %1 m</source>
        <translation>GZ (m) mot krengning (°), tråler med KG %1 m</translation>
    </message>
    <message>
        <source>A bracket with a hole (mm)</source>
        <translation>En brakett med hull (mm)</translation>
    </message>
    <message>
        <source>Example: body plan</source>
        <translation>Eksempel: spanteriss</translation>
    </message>
    <message>
        <source>Trawler (m). Each station is marked with its x</source>
        <translation>Tråler (m). Hvert spant er merket med sin x</translation>
    </message>
    <message>
        <source>The density of the water: 1.025 t/m³ at sea, 1.000 t/m³ in fresh water</source>
        <translation>Vannets: 1,025 t/m³ i sjøvann, 1,000 t/m³ i ferskvann</translation>
    </message>
    <message>
        <source>level keel</source>
        <translation>rett kjøl</translation>
    </message>
    <message>
        <source>by the head</source>
        <translation>forlig</translation>
    </message>
    <message>
        <source>by the stern</source>
        <translation>akterlig</translation>
    </message>
    <message>
        <source>Length, Lpp</source>
        <translation>Lengde, Lpp</translation>
    </message>
    <message>
        <source>Length overall</source>
        <translation>Største lengde</translation>
    </message>
    <message>
        <source>Length between perpendiculars</source>
        <translation>Mellom perpendikulærene</translation>
    </message>
    <message>
        <source>The length from end to end, since the hull has no perpendiculars</source>
        <translation>Fra ende til ende, siden skipet ikke har perpendikulærer</translation>
    </message>
    <message>
        <source>The maximum breadth</source>
        <translation>Der skipet er bredest</translation>
    </message>
    <message>
        <source>The height of the deck edge amidships above the baseline</source>
        <translation>Fra basislinjen til dekkskanten midtskips</translation>
    </message>
    <message>
        <source>The height of the design waterline above the baseline</source>
        <translation>Fra basislinjen til konstruksjonsvannlinjen</translation>
    </message>
    <message>
        <source>Rule files (*.json)</source>
        <translation>Regelfiler (*.json)</translation>
    </message>
    <message>
        <source>Save a copy to edit</source>
        <translation>Lagre en kopi til å endre</translation>
    </message>
    <message>
        <source>Change the rules</source>
        <translation>Endre reglene</translation>
    </message>
    <message>
        <source>Save rules</source>
        <translation>Lagre regler</translation>
    </message>
    <message>
        <source>Add a rule file…</source>
        <translation>Legg til en regelfil…</translation>
    </message>
    <message>
        <source>Add rules</source>
        <translation>Legg til regler</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Vurdering</translation>
    </message>
    <message>
        <source>The verdict under the chosen rules</source>
        <translation>Etter de valgte reglene</translation>
    </message>
    <message>
        <source>Deck edge immersed</source>
        <translation>Dekk i vann</translation>
    </message>
    <message>
        <source>all %1 met</source>
        <translation>alle %1 oppfylt</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Bestått</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Ikke bestått</translation>
    </message>
    <message>
        <source>%1 of %2 not met</source>
        <translation>%1 av %2 ikke oppfylt</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Ukjent</translation>
    </message>
    <message>
        <source>%1 of %2 need more data</source>
        <translation>%1 av %2 mangler data</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Gi nytt navn</translation>
    </message>
    <message>
        <source>Aft perpendicular</source>
        <translation>Aktre perpendikulær</translation>
    </message>
    <message>
        <source>The x of the aft perpendicular. Amidships, where draughts are read, is halfway between the perpendiculars</source>
        <translation>Dens x. Midtskips, der dypgangen leses av, er midt mellom perpendikulærene</translation>
    </message>
    <message>
        <source>Forward perpendicular</source>
        <translation>Forre perpendikulær</translation>
    </message>
    <message>
        <source>The x of the forward perpendicular. Without perpendiculars, MCT uses the length of the waterline</source>
        <translation>Dens x. Uten perpendikulærer bruker MCT vannlinjelengden</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ingen</translation>
    </message>
    <message>
        <source>Design draught</source>
        <translation>Konstr.dypgang</translation>
    </message>
    <message>
        <source>Changing it also floats the ship at this draught on every page</source>
        <translation>Endrer du den, legges skipet også på denne dypgangen, på alle sider</translation>
    </message>
    <message>
        <source>The height above the baseline</source>
        <translation>Over basislinjen</translation>
    </message>
    <message>
        <source>Insert station</source>
        <translation>Sett inn spant</translation>
    </message>
    <message>
        <source>The new station takes the hull&apos;s present shape. Beyond either end it copies the end station.</source>
        <translation>Det nye spantet følger skrogets nåværende form. Utenfor endene blir det en kopi av endespantet.</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>Posisjon x</translation>
    </message>
    <message>
        <source>Forward of x = 0; negative aft of it</source>
        <translation>Foran x = 0; negativ aktenfor</translation>
    </message>
    <message>
        <source>Insert waterline</source>
        <translation>Sett inn vannlinje</translation>
    </message>
    <message>
        <source>Each station that reaches this height gets an offset there, on its present curve.</source>
        <translation>Hvert spant som når denne høyden, får et mål der, på sin nåværende kurve.</translation>
    </message>
    <message>
        <source>Change waterline height</source>
        <translation>Endre vannlinjens høyde</translation>
    </message>
    <message>
        <source>Its offsets move up or down with it, so the hull changes shape.</source>
        <translation>Spantemålene følger med opp eller ned, så skroget endrer form.</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Glatt ut</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranse</translation>
    </message>
    <message>
        <source>No point moves further than this</source>
        <translation>Ingen punkter flyttes lenger enn dette</translation>
    </message>
    <message>
        <source>The largest move was %1.</source>
        <translation>Største flytting var %1.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skaler</translation>
    </message>
    <message>
        <source>Shift Cp and LCB</source>
        <translation>Endre Cp og LCB</translation>
    </message>
    <message>
        <source>Moves the stations fore and aft, by Lackenby&apos;s method, to meet these targets at the design draught of %1. The ends and the largest section do not move.</source>
        <translation>Forskyver spantene langskips etter Lackenbys metode for å nå disse målene ved konstruksjonsdypgangen %1. Endene og det største spantet står fast.</translation>
    </message>
    <message>
        <source>Cut into stations</source>
        <translation>Del opp i spant</translation>
    </message>
    <message>
        <source>Replaces the mesh by a table of offsets. Stations are set closest where the hull changes fastest. Undo brings the mesh back.</source>
        <translation>Erstatter flatenettet med en spantetabell. Spantene settes tettest der skroget endrer seg raskest. Angre henter flatenettet tilbake.</translation>
    </message>
    <message>
        <source>Maximum number of stations</source>
        <translation>Spant, høyst</translation>
    </message>
    <message>
        <source>the beam</source>
        <translation>bredden</translation>
    </message>
    <message>
        <source>the unit as</source>
        <translation>enheten som</translation>
    </message>
    <message>
        <source>them as counted from the bow</source>
        <translation>at de telles fra baugen</translation>
    </message>
    <message>
        <source>the surface as straight</source>
        <translation>overflaten som rett</translation>
    </message>
    <message>
        <source>“Use as the table”</source>
        <translation>«Bruk som tabell»</translation>
    </message>
    <message>
        <source>“Sheet”</source>
        <translation>«Ark»</translation>
    </message>
    <message>
        <source>“Forward axis”</source>
        <translation>«Akse forover»</translation>
    </message>
    <message>
        <source>“Up axis”</source>
        <translation>«Akse opp»</translation>
    </message>
    <message>
        <source>a baseline “at the keel”</source>
        <translation>en basislinje «ved kjølen»</translation>
    </message>
    <message>
        <source>“Mirror a half hull” a yes</source>
        <translation>ja for «Speil halvt skrog»</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Lengde</translation>
    </message>
    <message>
        <source>The distance from the pivot to the batten</source>
        <translation>Fra opphenget til målelekten</translation>
    </message>
    <message>
        <source>The weight that is moved in this shift. Leave it empty for the initial reading</source>
        <translation>Det som flyttes denne gangen. La feltet stå tomt for startavlesningen</translation>
    </message>
    <message>
        <source>How far the weight moves in this shift: positive to starboard, negative to port</source>
        <translation>Hvor langt vekten flyttes nå, mot styrbord; negativ mot babord</translation>
    </message>
    <message>
        <source>The total moment of all shifts so far. Type it here if you know only the moment</source>
        <translation>Av alle flyttingene så langt. Skriv det her hvis du bare kjenner det</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>The deflection from the initial mark, positive to starboard</source>
        <translation>Utslaget fra startmerket, mot styrbord</translation>
    </message>
    <message>
        <source>Use
%1</source>
        <translation>Bruk
%1</translation>
    </message>
    <message>
        <source>Untick a reading to leave it out of the fit; it stays on the plot</source>
        <translation>Fjern haken for å holde en avlesning utenfor tilpasningen; den blir stående i diagrammet</translation>
    </message>
    <message>
        <source>Slack tank</source>
        <translation>Slakk tank</translation>
    </message>
    <message>
        <source>List the tank here for its free surface. List its liquid among the surplus weights</source>
        <translation>For den frie væskeoverflaten. Selve væsken føres under overskytende vekter</translation>
    </message>
    <message>
        <source>A dimension of the liquid&apos;s surface</source>
        <translation>Av væskeoverflaten</translation>
    </message>
    <message>
        <source>2nd moment</source>
        <translation>Tregh.mom.</translation>
    </message>
    <message>
        <source>The second moment of the surface, in place of its length and breadth</source>
        <translation>Overflatens treghetsmoment, i stedet for lengde og bredde</translation>
    </message>
    <message>
        <source>A surplus weight is on board but is not part of the lightship. A missing weight is part of the lightship but is not on board</source>
        <translation>Overskytende: om bord, men ikke en del av lettskipet. Manglende: en del av det, men ikke om bord</translation>
    </message>
    <message>
        <source>Surplus</source>
        <translation>Overskytende</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Manglende</translation>
    </message>
    <message>
        <source>Test details</source>
        <translation>Om prøven</translation>
    </message>
    <message>
        <source>Change the test details</source>
        <translation>Endre opplysningene om prøven</translation>
    </message>
    <message>
        <source>Yard</source>
        <translation>Verft</translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation>Fartøy</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Sted</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Vær</translation>
    </message>
    <message>
        <source>Person in charge</source>
        <translation>Ansvarlig</translation>
    </message>
    <message>
        <source>Attended by</source>
        <translation>Til stede</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Merknader</translation>
    </message>
    <message>
        <source>%1: nothing</source>
        <translation>%1: ingenting</translation>
    </message>
    <message>
        <source>%1: %2 at LCG %3, TCG %4, VCG %5</source>
        <translation>%1: %2 ved LCG %3, TCG %4, VCG %5</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Forward of x = 0</source>
        <translation>Foran x = 0</translation>
    </message>
    <message>
        <source>Positive to port. Leave it empty on the centreline</source>
        <translation>Mot babord; tomt på senterlinjen</translation>
    </message>
    <message>
        <source>Dynamical stability</source>
        <translation>Dynamisk stabilitet</translation>
    </message>
    <message>
        <source>%1, KG %2</source>
        <translation>%1, KG %2</translation>
    </message>
    <message>
        <source>%1, %2, KG %3</source>
        <translation>%1, %2, KG %3</translation>
    </message>
    <message>
        <source>Tangent to GM</source>
        <translation>Tangent til GM</translation>
    </message>
    <message>
        <source>GM at 1 rad</source>
        <translation>GM ved 1 rad</translation>
    </message>
    <message>
        <source>Deck edge</source>
        <translation>Dekkskant</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posisjon</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Koeffisient</translation>
    </message>
    <message>
        <source>Sectional area</source>
        <translation>Spanteareal</translation>
    </message>
    <message>
        <source>the PDF has a password</source>
        <translation>PDF-filen har passord</translation>
    </message>
    <message>
        <source>the PDF is damaged</source>
        <translation>PDF-filen er skadet</translation>
    </message>
    <message>
        <source>there is no page %1; the last is %2</source>
        <translation>side %1 finnes ikke; den siste er %2</translation>
    </message>
    <message>
        <source>the image is %1 × %2 pixels; the most that can be traced is %3 million</source>
        <translation>bildet er %1 × %2 piksler; høyst %3 millioner kan spores</translation>
    </message>
    <message>
        <source>this is not an image that can be read; PNG, JPEG, TIFF, BMP, GIF and PDF can</source>
        <translation>dette er ikke et bilde som kan leses; PNG, JPEG, TIFF, BMP, GIF og PDF kan leses</translation>
    </message>
    <message>
        <source>the image is damaged or cut short</source>
        <translation>bildet er skadet eller avkortet</translation>
    </message>
    <message>
        <source>Moment to starboard</source>
        <translation>Moment mot styrbord</translation>
    </message>
    <message>
        <source>Tangent of the heel</source>
        <translation>Tangens til krengevinkelen</translation>
    </message>
    <message>
        <source>Give a pendulum&apos;s length, then each shift and its deflection. They are plotted here as you go.</source>
        <translation>Oppgi pendellengden, og deretter hver flytting med utslag. De tegnes inn her etter hvert.</translation>
    </message>
    <message>
        <source>Fitted line</source>
        <translation>Tilpasset linje</translation>
    </message>
    <message>
        <source>%1: left out</source>
        <translation>%1: utelatt</translation>
    </message>
    <message>
        <source>%1: outlier</source>
        <translation>%1: avvikende</translation>
    </message>
    <message>
        <source>KG with free surfaces</source>
        <translation>KG med frie overflater</translation>
    </message>
    <message>
        <source>The ship passes up to KG %1, where “%2” fails.</source>
        <translation>Skipet består opp til KG %1, der «%2» ikke lenger er oppfylt.</translation>
    </message>
    <message>
        <source>No KG passes: “%1” fails.</source>
        <translation>Ingen KG består: «%1» er ikke oppfylt.</translation>
    </message>
    <message>
        <source>static %1</source>
        <translation>statisk %1</translation>
    </message>
    <message>
        <source>dynamic %1</source>
        <translation>dynamisk %1</translation>
    </message>
    <message>
        <source>the curve ends too soon to show where the ship stops</source>
        <translation>kurven slutter for tidlig til å vise hvor skipet stopper</translation>
    </message>
    <message>
        <source>if it is applied suddenly, the ship capsizes</source>
        <translation>kommer den brått, kantrer skipet</translation>
    </message>
    <message>
        <source>it is above GZ at every heel, so the ship capsizes</source>
        <translation>den ligger over GZ ved alle krengevinkler, så skipet kantrer</translation>
    </message>
    <message>
        <source>Centroid</source>
        <translation>Arealsenter</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Pixel x</source>
        <translation>Piksel x</translation>
    </message>
    <message>
        <source>Pixel y</source>
        <translation>Piksel y</translation>
    </message>
    <message>
        <source>Calibration points</source>
        <translation>Kalibreringspunkter</translation>
    </message>
    <message>
        <source>Drawn for KG</source>
        <translation>For KG</translation>
    </message>
    <message>
        <source>Typed for the rules</source>
        <translation>Oppgitt for reglene</translation>
    </message>
    <message>
        <source>%1: its points are in the workbook</source>
        <translation>%1: punktene står i arbeidsboken</translation>
    </message>
    <message>
        <source>Lengths on the drawing are in %1.</source>
        <translation>Lengder på tegningen er i %1.</translation>
    </message>
    <message>
        <source>Perspective is corrected.</source>
        <translation>Perspektivet er korrigert.</translation>
    </message>
    <message>
        <source>Perspective is not corrected.</source>
        <translation>Perspektivet er ikke korrigert.</translation>
    </message>
    <message>
        <source>Three points fit exactly, so they give no check on each other.</source>
        <translation>Tre punkter passer eksakt, så de gir ingen kontroll av hverandre.</translation>
    </message>
    <message>
        <source>%1: nothing has been traced on it</source>
        <translation>%1: ingenting er sporet på bildet</translation>
    </message>
    <message>
        <source>the project contains no scan; open one on the Digitizer page</source>
        <translation>prosjektet har ingen skanning; åpne en på siden Digitalisering</translation>
    </message>
    <message>
        <source>Digitizing report</source>
        <translation>Digitaliseringsrapport</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>Utarbeidet av</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Kontrollert av</translation>
    </message>
    <message>
        <source>The results are no better than the drawing. On each image, the traced lines are pink and the calibrated grid is green; they should lie on the drawing&apos;s own.</source>
        <translation>Resultatene er ikke bedre enn tegningen. På hvert bilde er de sporede linjene rosa og det kalibrerte rutenettet grønt; de skal ligge oppå tegningens egne.</translation>
    </message>
    <message>
        <source>A spline joins the traced points of a curve, and nothing is extrapolated.</source>
        <translation>En spline forbinder de sporede punktene på en kurve, og ingenting ekstrapoleres.</translation>
    </message>
    <message>
        <source>%1, 1:%2</source>
        <translation>%1, 1:%2</translation>
    </message>
    <message>
        <source>Keel height</source>
        <translation>Kjølhøyde</translation>
    </message>
    <message>
        <source>Deck height</source>
        <translation>Dekkshøyde</translation>
    </message>
    <message>
        <source>Deck half-breadth</source>
        <translation>Halvbredde, dekk</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Bjelkebukt</translation>
    </message>
    <message>
        <source>Knuckle</source>
        <translation>Knekk</translation>
    </message>
    <message>
        <source>Main dimensions</source>
        <translation>Hoveddimensjoner</translation>
    </message>
    <message>
        <source>Density of the water</source>
        <translation>Vannets tetthet</translation>
    </message>
    <message>
        <source>At the design draught</source>
        <translation>Ved konstruksjonsdypgang</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Åpning</translation>
    </message>
    <message>
        <source>Both sides</source>
        <translation>Begge sider</translation>
    </message>
    <message>
        <source>Profile and half-breadth plan</source>
        <translation>Profil og vannlinjeriss</translation>
    </message>
    <message>
        <source>Body plan</source>
        <translation>Spanteriss</translation>
    </message>
    <message>
        <source>The hull is a mesh. These offsets are cut from it, and are not used in any calculation.</source>
        <translation>Skroget er et flatenett. Denne spantetabellen er tatt ut av det, og ingen resultater bygger på den.</translation>
    </message>
    <message>
        <source>A smooth surface passes through these offsets.</source>
        <translation>En glatt flate går gjennom disse spantemålene.</translation>
    </message>
    <message>
        <source>Straight lines join these offsets.</source>
        <translation>Rette linjer forbinder disse spantemålene.</translation>
    </message>
    <message>
        <source>Half-breadths at each station x and waterline z</source>
        <translation>Halvbredder for hvert spant x og hver vannlinje z</translation>
    </message>
    <message>
        <source>Every point, from keel to deck</source>
        <translation>Alle punkter, fra kjøl til dekk</translation>
    </message>
    <message>
        <source>At level keel, in water of %1. The moment to trim uses BMl in place of GMl.</source>
        <translation>På rett kjøl, i vann med tetthet %1. Enhetstrimmomentet bruker BMl i stedet for GMl.</translation>
    </message>
    <message>
        <source>Hydrostatic table</source>
        <translation>Hydrostatisk tabell</translation>
    </message>
    <message>
        <source>Curves of form</source>
        <translation>Kurveblad</translation>
    </message>
    <message>
        <source>Sectional areas at the design draught</source>
        <translation>Spantearealer ved konstruksjonsdypgang</translation>
    </message>
    <message>
        <source>Bonjean curves, for stations at x = %1</source>
        <translation>Bonjeankurver, for spant ved x = %1</translation>
    </message>
    <message>
        <source>The ship is at level keel when upright, and trims freely as it heels. GZ = KN − KG·sin φ.</source>
        <translation>Skipet ligger på rett kjøl i opprett stilling og trimmer fritt under krengning. GZ = KN − KG·sin φ.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultater</translation>
    </message>
    <message>
        <source>Draughts and water</source>
        <translation>Dypganger og vann</translation>
    </message>
    <message>
        <source>Draught forward</source>
        <translation>Dypgang forut</translation>
    </message>
    <message>
        <source>Hydrostatic tables</source>
        <translation>Hydrostatiske tabeller</translation>
    </message>
    <message>
        <source>LCF aft of midships</source>
        <translation>LCF aktenfor ⊗</translation>
    </message>
    <message>
        <source>Design trim</source>
        <translation>Konstr.trim</translation>
    </message>
    <message>
        <source>Draught at LCF</source>
        <translation>Dypgang ved LCF</translation>
    </message>
    <message>
        <source>Density of the tables</source>
        <translation>Tabellens tetthet</translation>
    </message>
    <message>
        <source>Moved to starboard</source>
        <translation>Flyttet mot styrbord</translation>
    </message>
    <message>
        <source>Deflection %1</source>
        <translation>Utslag %1</translation>
    </message>
    <message>
        <source>Shift no.</source>
        <translation>Flytting nr.</translation>
    </message>
    <message>
        <source>Readings against the fitted line</source>
        <translation>Avlesninger mot tilpasset linje</translation>
    </message>
    <message>
        <source>Shifts and readings</source>
        <translation>Flyttinger og avlesninger</translation>
    </message>
    <message>
        <source>Pendulums</source>
        <translation>Pendler</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Flyttinger</translation>
    </message>
    <message>
        <source>Tangent against moment</source>
        <translation>Tangens mot moment</translation>
    </message>
    <message>
        <source>Weights and tanks on board</source>
        <translation>Vekter og tanker om bord</translation>
    </message>
    <message>
        <source>Slack tanks</source>
        <translation>Slakke tanker</translation>
    </message>
    <message>
        <source>Surplus weights, deducted</source>
        <translation>Overskytende vekter, trukket fra</translation>
    </message>
    <message>
        <source>Missing weights, added</source>
        <translation>Manglende vekter, lagt til</translation>
    </message>
    <message>
        <source>No slack tanks were recorded.</source>
        <translation>Ingen slakke tanker er registrert.</translation>
    </message>
    <message>
        <source>the project contains no inclining test; enter one on the Loading page</source>
        <translation>prosjektet har ingen krengeprøve; legg inn en på siden Lasting</translation>
    </message>
    <message>
        <source>Inclining report</source>
        <translation>Krengeprøverapport</translation>
    </message>
    <message>
        <source>In charge of the test</source>
        <translation>Ansvarlig for prøven</translation>
    </message>
    <message>
        <source>For the owner</source>
        <translation>For rederiet</translation>
    </message>
    <message>
        <source>Attending surveyor</source>
        <translation>Tilstedeværende inspektør</translation>
    </message>
    <message>
        <source>Displacement, KM and LCB come from the hull, at the actual trim.</source>
        <translation>Deplasement, KM og LCB er beregnet fra skroget, ved faktisk trim.</translation>
    </message>
    <message>
        <source>Displacement, KM and LCB come from the hydrostatic tables, as typed.</source>
        <translation>Deplasement, KM og LCB er hentet fra skipets tabeller, slik de er skrevet inn.</translation>
    </message>
    <message>
        <source>KG = KM − GM − the free-surface correction. Moments and deflections are measured from the initial position, and are positive to starboard.</source>
        <translation>KG = KM − GM − korreksjonen for fri væskeoverflate. Momenter og utslag regnes fra starten og er positive mot styrbord.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Sammendrag</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Kondisjon</translation>
    </message>
    <message>
        <source>Not calculated</source>
        <translation>Ikke beregnet</translation>
    </message>
    <message>
        <source>No rules chosen</source>
        <translation>Ingen regler valgt</translation>
    </message>
    <message>
        <source>Soundings at level keel: %1</source>
        <translation>Peilinger på rett kjøl: %1</translation>
    </message>
    <message>
        <source>Condition: %1</source>
        <translation>Kondisjon: %1</translation>
    </message>
    <message>
        <source>Trim by the head</source>
        <translation>Forlig trim</translation>
    </message>
    <message>
        <source>List to starboard</source>
        <translation>Slagside til styrbord</translation>
    </message>
    <message>
        <source>Draught amidships</source>
        <translation>Dypgang midtskips</translation>
    </message>
    <message>
        <source>Floating position and stability</source>
        <translation>Flytestilling og stabilitet</translation>
    </message>
    <message>
        <source>Righting levers, with free surfaces</source>
        <translation>Rettende armer, med frie væskeoverflater</translation>
    </message>
    <message>
        <source>Lowest KG</source>
        <translation>Laveste KG</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Kriterier</translation>
    </message>
    <message>
        <source>Sharp bilge</source>
        <translation>Skarpt slag</translation>
    </message>
    <message>
        <source>Warnings and assumptions</source>
        <translation>Advarsler og forutsetninger</translation>
    </message>
    <message>
        <source>The calculations gave no warnings.</source>
        <translation>Beregningene ga ingen advarsler.</translation>
    </message>
    <message>
        <source>Evolute has no class approval.</source>
        <translation>Evolute har ingen klassegodkjenning.</translation>
    </message>
    <message>
        <source>Stability report</source>
        <translation>Stabilitetsrapport</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Underskrifter</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Underskrift</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Innhold</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Side %1 av %2</translation>
    </message>
    <message>
        <source>the pages could not be printed; check the printer, or the folder of the file</source>
        <translation>sidene kunne ikke skrives ut; kontroller skriveren eller mappen til filen</translation>
    </message>
    <message>
        <source>Particulars</source>
        <translation>Skipsdata</translation>
    </message>
    <message>
        <source>Lines plan</source>
        <translation>Linjetegning</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Spantetabell</translation>
    </message>
    <message>
        <source>Hydrostatics</source>
        <translation>Hydrostatikk</translation>
    </message>
    <message>
        <source>Cross curves</source>
        <translation>Krysskurver</translation>
    </message>
    <message>
        <source>Tanks</source>
        <translation>Tanker</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Kondisjoner</translation>
    </message>
    <message>
        <source>The ship is intact and lies in still water of %1.</source>
        <translation>Skipet er intakt og ligger i stille vann med tetthet %1.</translation>
    </message>
    <message>
        <source>The hull is watertight up to and including the deck. The superstructure counts as windage, and gives no buoyancy. Shell plating and appendages count only as far as they are part of the hull&apos;s shape.</source>
        <translation>Skroget er vanntett opp til og med dekket. Overbygningen fanger vind, men gir ingen oppdrift. Hudplater og vedheng regnes bare med i den grad de inngår i skrogformen.</translation>
    </message>
    <message>
        <source>x runs forward, y to port and z up from the baseline. Heel is positive to starboard.</source>
        <translation>x går forover, y mot babord og z opp fra basislinjen. Krengningen er positiv mot styrbord.</translation>
    </message>
    <message>
        <source>The trim is fixed at %1 as the ship heels.</source>
        <translation>Trimmen holdes fast på %1 under krengning.</translation>
    </message>
    <message>
        <source>The ship trims freely as it heels.</source>
        <translation>Skipet trimmer fritt under krengning.</translation>
    </message>
    <message>
        <source>The ship is described only by a typed table of levers. A spline joins the levers, and nothing is extrapolated.</source>
        <translation>Skipet er bare kjent gjennom den innskrevne tabellen. En spline forbinder armene, og ingenting ekstrapoleres.</translation>
    </message>
    <message>
        <source>The liquid in slack tanks moves to its true level at each heel and trim. A consumable tank counts with its largest free-surface moment instead.</source>
        <translation>Væsken i slakke tanker innstiller seg på sitt virkelige nivå ved hver krengning og trim. En forbrukstank regnes i stedet med sitt største moment fra fri væskeoverflate.</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>Som skrevet inn</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Regelsett</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Kilde</translation>
    </message>
    <message>
        <source>the ship fails “%1”</source>
        <translation>skipet oppfyller ikke «%1»</translation>
    </message>
    <message>
        <source>the top of the table of offsets is taken as a flat, watertight deck</source>
        <translation>toppen av spantetabellen regnes som et flatt, vanntett dekk</translation>
    </message>
    <message>
        <source>the project also contains a typed table of levers; this report is based on the hull</source>
        <translation>prosjektet har også en innskrevet tabell over armer; denne rapporten gjelder skroget</translation>
    </message>
    <message>
        <source>the project holds neither a hull nor a table of levers</source>
        <translation>prosjektet har verken et skrog eller en tabell over armer</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, forts.</translation>
    </message>
    <message>
        <source>give one to eight winds, above zero and up to 100 m/s</source>
        <translation>oppgi én til åtte vindstyrker, over null og opptil 100 m/s</translation>
    </message>
    <message>
        <source>Height of the metacentre, which gives the true GM</source>
        <translation>Metasenterets høyde, som gir riktig GM</translation>
    </message>
    <message>
        <source>For the turning and weather criteria</source>
        <translation>For svingkriteriet og værkriteriet</translation>
    </message>
    <message>
        <source>the heel must lie between −180° and 180°</source>
        <translation>krengevinkelen må ligge mellom −180° og 180°</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rulling</translation>
    </message>
    <message>
        <source>Gust heeling lever</source>
        <translation>Vindkastarm</translation>
    </message>
    <message>
        <source>The upright heeling lever of a sudden gust towards the low side. It decreases with heel as in BV 1033</source>
        <translation>Krengende arm i opprett stilling fra et brått vindkast mot den lave siden. Den avtar som i BV 1033</translation>
    </message>
    <message>
        <source>Gust duration</source>
        <translation>Kastets varighet</translation>
    </message>
    <message>
        <source>no end</source>
        <translation>alltid</translation>
    </message>
    <message>
        <source>Initial heel</source>
        <translation>Startvinkel</translation>
    </message>
    <message>
        <source>The ship is released from this heel</source>
        <translation>Skipet slippes herfra</translation>
    </message>
    <message>
        <source>at rest</source>
        <translation>i ro</translation>
    </message>
    <message>
        <source>Wave height</source>
        <translation>Bølgehøyde</translation>
    </message>
    <message>
        <source>The height of a regular beam wave, from trough to crest</source>
        <translation>For en regulær bølge tvers, fra dal til topp</translation>
    </message>
    <message>
        <source>Wave period</source>
        <translation>Bølgeperiode</translation>
    </message>
    <message>
        <source>no wave</source>
        <translation>ingen</translation>
    </message>
    <message>
        <source>Damping, ζ</source>
        <translation>Demping, ζ</translation>
    </message>
    <message>
        <source>Damping as a fraction of critical. Ships have about 0.03 to 0.1</source>
        <translation>Som andel av kritisk demping. Skip har omtrent 0,03 til 0,1</translation>
    </message>
    <message>
        <source>Quadratic, q</source>
        <translation>Kvadratisk, q</translation>
    </message>
    <message>
        <source>The coefficient of φ′|φ′|, with φ in radians</source>
        <translation>Faktoren foran φ′|φ′|, for radianer</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Varighet</translation>
    </message>
    <message>
        <source>8 rolls</source>
        <translation>8 rull</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spill av</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Or drag the marker on the plot.</source>
        <translation>Eller dra markøren i diagrammet.</translation>
    </message>
    <message>
        <source>Righting moment</source>
        <translation>Rettende moment</translation>
    </message>
    <message>
        <source>Displacement times GZ. It is negative when it heels the ship further</source>
        <translation>Deplasement ganger GZ; negativt når det krenger skipet videre</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>anslått</translation>
    </message>
    <message>
        <source>upright</source>
        <translation>opprett</translation>
    </message>
    <message>
        <source>unstable upright</source>
        <translation>ustabilt opprett</translation>
    </message>
    <message>
        <source>corrected for free surface</source>
        <translation>minus fri overflate</translation>
    </message>
    <message>
        <source>from 0° to %1</source>
        <translation>fra 0° til %1</translation>
    </message>
    <message>
        <source>from its start to %1</source>
        <translation>fra starten til %1</translation>
    </message>
    <message>
        <source>in equilibrium</source>
        <translation>i likevekt</translation>
    </message>
    <message>
        <source>rights the ship</source>
        <translation>retter opp</translation>
    </message>
    <message>
        <source>heels the ship %1</source>
        <translation>krenger %1</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle filer (*)</translation>
    </message>
    <message>
        <source>a number is needed</source>
        <translation>det må stå et tall her</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3; type it without a thousands mark</source>
        <translation>«%1» kan være %2 eller %3; skriv tallet uten tusenskilletegn</translation>
    </message>
    <message>
        <source>%1: a picture&apos;s name must end in .png, .svg or .pdf</source>
        <translation>%1: et bildenavn må slutte på .png, .svg eller .pdf</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-bilde (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-tegning (*.svg)</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Kopier bilde</translation>
    </message>
    <message>
        <source>Save picture as…</source>
        <translation>Lagre bilde som…</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Lagre bilde</translation>
    </message>
    <message>
        <source>error: there is no display for the window; evolute --help lists the commands that need none</source>
        <translation>feil: det finnes ingen skjerm for vinduet; evolute --help viser kommandoene som ikke trenger noen</translation>
    </message>
    <message>
        <source>New hull</source>
        <translation>Nytt skrog</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>“%1” is not one number; write decimals with a point</source>
        <translation>«%1» er ikke ett tall; skriv desimaler med punktum</translation>
    </message>
    <message>
        <source>%1° is more than a full turn</source>
        <translation>%1° er mer enn en hel omdreining</translation>
    </message>
    <message>
        <source>Example:
  %1</source>
        <translation>Eksempel:
  %1</translation>
    </message>
    <message>
        <source>must be above zero, not %1</source>
        <translation>må være over null, ikke %1</translation>
    </message>
    <message>
        <source>cannot be negative, as %1 is</source>
        <translation>kan ikke være negativ, slik %1 er</translation>
    </message>
    <message>
        <source>“%1” is not a list; write 0,10,25 or start:step:stop</source>
        <translation>«%1» er ikke en liste; skriv 0,10,25 eller start:steg:stopp</translation>
    </message>
    <message>
        <source>“%1” is not one of %2</source>
        <translation>«%1» er ikke blant %2</translation>
    </message>
    <message>
        <source>The format of the result. The default is text, or the format that the extension of -o names</source>
        <translation>Resultatets format; standard er text, eller det filendelsen i -o angir</translation>
    </message>
    <message>
        <source>Write the result to this file</source>
        <translation>Skriv resultatet til denne filen</translation>
    </message>
    <message>
        <source>cannot write the result to standard output</source>
        <translation>kan ikke skrive resultatet til standard utdata</translation>
    </message>
    <message>
        <source>Check the ship against stability rules. The exit status is 1 if it does not pass</source>
        <translation>Om et skip oppfyller stabilitetsregler; returkoden er 1 hvis ikke</translation>
    </message>
    <message>
        <source>%1 could not be evaluated, and so does not pass: %2</source>
        <translation>%1 kunne ikke vurderes, og er derfor ikke oppfylt: %2</translation>
    </message>
    <message>
        <source>Ship hydrostatics and stability. Without a command, opens the window.</source>
        <translation>Hydrostatikk og stabilitet for skip. Uten kommando åpnes vinduet.</translation>
    </message>
    <message>
        <source>Examples:
  evolute hull.csv --page hydrostatics
  evolute gz hull.stl --draft 6.15 --kg 7.5
  evolute gz --help</source>
        <translation>Eksempler:
  evolute hull.csv --page hydrostatics
  evolute gz hull.stl --draft 6.15 --kg 7.5
  evolute gz --help</translation>
    </message>
    <message>
        <source>The default is the system&apos;s language. JSON and CSV are always in English</source>
        <translation>Standard er systemets. JSON og CSV er alltid på engelsk</translation>
    </message>
    <message>
        <source>The page to show first</source>
        <translation>Siden som vises først</translation>
    </message>
    <message>
        <source>For this run only. The View menu sets it permanently</source>
        <translation>Bare denne gangen; i menyen Vis velger du det for godt</translation>
    </message>
    <message>
        <source>“%1” is neither a file nor a command; see evolute --help</source>
        <translation>«%1» er verken en fil eller en kommando; se evolute --help</translation>
    </message>
    <message>
        <source>%1; see evolute %2--help</source>
        <translation>%1; se evolute %2--help</translation>
    </message>
    <message>
        <source>there is not enough memory for this input</source>
        <translation>det er ikke nok minne til disse inndataene</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>advarsel: %1</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>feil: %1</translation>
    </message>
    <message>
        <source>Write a hull in the format that the extension names</source>
        <translation>Skriv et skrog i formatet som filendelsen angir</translation>
    </message>
    <message>
        <source>the project starts with a draught of %1 and a KG of %2; replace them with the ship&apos;s own</source>
        <translation>prosjektet starter med dypgang %1 og KG %2; angi dine egne verdier</translation>
    </message>
    <message>
        <source>Cross curves: KN against displacement and heel</source>
        <translation>KN mot deplasement og krengning</translation>
    </message>
    <message>
        <source>The default is round steps, up to a draught near the deck</source>
        <translation>Standard er runde steg til like under dekket</translation>
    </message>
    <message>
        <source>The default is 10:10:90</source>
        <translation>Standard er 10:10:90</translation>
    </message>
    <message>
        <source>Fix the trim at this angle, positive by the head. The default is free trim</source>
        <translation>Hold denne trimmen, positiv ved forlig trim; standard er fri trim</translation>
    </message>
    <message>
        <source>Draught amidships, in place of the displacement</source>
        <translation>Dypgang midtskips, i stedet for deplasementet</translation>
    </message>
    <message>
        <source>Height of G above the baseline</source>
        <translation>Høyden av G over basislinjen</translation>
    </message>
    <message>
        <source>G forward of x = 0. The default is above B at level keel</source>
        <translation>G foran x = 0; standard er over B på rett kjøl</translation>
    </message>
    <message>
        <source>G to port of the centreline</source>
        <translation>G til babord for senterlinjen</translation>
    </message>
    <message>
        <source>Free-surface correction</source>
        <translation>Korreksjon for fri væskeoverflate</translation>
    </message>
    <message>
        <source>A table of weights and tanks, including the lightship, headed name,mass,lcg,tcg,vcg</source>
        <translation>Skipets vekter og tanker, med overskriftene name,mass,lcg,tcg,vcg; også lettskipet</translation>
    </message>
    <message>
        <source>For a table of levers: the height of the metacentre</source>
        <translation>Med en tabell: metasenterets høyde</translation>
    </message>
    <message>
        <source>For a table of levers: GM before the free-surface correction</source>
        <translation>Med en tabell: GM før korreksjon for fri væskeoverflate</translation>
    </message>
    <message>
        <source>--lcg, --tcg and --trim need a hull, not a table of levers</source>
        <translation>--lcg, --tcg og --trim krever et skrog, ikke en tabell over armer</translation>
    </message>
    <message>
        <source>the table&apos;s GZ was assumed to be for this KG, and was not corrected</source>
        <translation>tabellens GZ ble antatt å gjelde for denne KG, og ble ikke endret av den</translation>
    </message>
    <message>
        <source>the table is for %1, and cannot be used at %2</source>
        <translation>tabellen gjelder %1 og sier ingenting om %2</translation>
    </message>
    <message>
        <source>--km and --gm apply only to a table of levers; for a hull they are calculated</source>
        <translation>--km og --gm er for en tabell over armer; et skrog gir sine egne</translation>
    </message>
    <message>
        <source>give --displacement or --draft, not both</source>
        <translation>oppgi --displacement eller --draft, ikke begge</translation>
    </message>
    <message>
        <source>a hull needs --kg, and --displacement or --draft</source>
        <translation>et skrog krever --kg, og --displacement eller --draft</translation>
    </message>
    <message>
        <source>the displacement is that of %1 at level keel; with trim, the draught amidships becomes %2</source>
        <translation>deplasementet svarer til %1 på rett kjøl; når skipet trimmer, blir dypgangen midtskips %2</translation>
    </message>
    <message>
        <source>--loads and --condition need a hull, not a table of levers</source>
        <translation>--loads og --condition krever et skrog, ikke en tabell over armer</translation>
    </message>
    <message>
        <source>the loads set the displacement and G; leave out the options that also set them</source>
        <translation>lastene gir deplasement og G; utelat valgene som også gjør det</translation>
    </message>
    <message>
        <source>“%1” is not two numbers with a comma between them</source>
        <translation>«%1» er ikke to tall med komma mellom</translation>
    </message>
    <message>
        <source>the PDF has %1 pages; choose one with --page</source>
        <translation>PDF-filen har %1 sider; velg én med --page</translation>
    </message>
    <message>
        <source>GM was estimated from the initial slope of the curve; give --gm for the true value</source>
        <translation>GM ble anslått fra kurvens startstigning; oppgi --gm for riktig verdi</translation>
    </message>
    <message>
        <source>PNG, JPEG, TIFF, BMP, GIF or PDF</source>
        <translation>PNG, JPEG, TIFF, BMP, GIF eller PDF</translation>
    </message>
    <message>
        <source>“%1” is not a pixel and its values, such as 80,600=0,0</source>
        <translation>«%1» er ikke en piksel med verdier, som 80,600=0,0</translation>
    </message>
    <message>
        <source>A pixel inside a closed figure</source>
        <translation>En piksel inni en lukket figur</translation>
    </message>
    <message>
        <source>Correct the perspective of a photograph. This needs at least four --axis</source>
        <translation>Korriger et fotografi; krever minst fire --axis</translation>
    </message>
    <message>
        <source>If it is not given, it is estimated from the curve</source>
        <translation>Som standard blir den anslått</translation>
    </message>
    <message>
        <source>Area, centroid and second moments of a plane figure</source>
        <translation>Areal, arealsenter og treghetsmomenter for en plan figur</translation>
    </message>
    <message>
        <source>A table of its corners in order, headed x,y. Close a ring by repeating its first corner; holes may then follow</source>
        <translation>Hjørnene i rekkefølge, med overskriftene x,y. Når en ring er lukket ved at første hjørne gjentas, kan det følge hull</translation>
    </message>
    <message>
        <source>Righting levers, B and M against heel</source>
        <translation>Rettende armer, B og M mot krengning</translation>
    </message>
    <message>
        <source>Positive to starboard. The default is every 5° on the low side</source>
        <translation>Positiv mot styrbord; standard er hver 5. grad på den lave siden</translation>
    </message>
    <message>
        <source>If a project has both a hull and a table of levers, use the table</source>
        <translation>For et prosjekt som har begge: den innskrevne tabellen, ikke skroget</translation>
    </message>
    <message>
        <source>The density of the water. The default is 1.025</source>
        <translation>Vannets; standard er 1.025</translation>
    </message>
    <message>
        <source>The unit of the numbers in the file, if the file does not state it. The default is m</source>
        <translation>For tallene i filen, der den ikke oppgir noen; standard er m</translation>
    </message>
    <message>
        <source>How the offsets are joined. The default is smooth</source>
        <translation>Hvordan spantemålene forbindes; standard er smooth</translation>
    </message>
    <message>
        <source>The distance between numbered stations</source>
        <translation>Mellom nummererte spant</translation>
    </message>
    <message>
        <source>The distance between numbered waterlines</source>
        <translation>Mellom nummererte vannlinjer</translation>
    </message>
    <message>
        <source>The breadth, if the half-breadths are given as fractions</source>
        <translation>For halvbredder oppgitt som brøkdeler</translation>
    </message>
    <message>
        <source>Whether the stations are the rows or the columns of the table</source>
        <translation>Hvilken vei spantene går i en tabell</translation>
    </message>
    <message>
        <source>The stations are counted from the bow</source>
        <translation>Spantene telles fra baugen</translation>
    </message>
    <message>
        <source>Heights are measured downwards</source>
        <translation>Høydene måles nedover</translation>
    </message>
    <message>
        <source>Named lines that are not part of the hull, such as rail,skeg</source>
        <translation>Navngitte linjer som ikke er skrog, for eksempel rail,skeg</translation>
    </message>
    <message>
        <source>The sheet of a workbook: its name, or its number counted from 1</source>
        <translation>I en arbeidsbok: navnet, eller nummeret fra 1</translation>
    </message>
    <message>
        <source>The part of the sheet that holds the table, headings included</source>
        <translation>Den delen av arket som har tabellen, overskrifter medregnet</translation>
    </message>
    <message>
        <source>The axis of the mesh that points to the bow. The default is x</source>
        <translation>Flatenettets akse mot baugen; standard er x</translation>
    </message>
    <message>
        <source>The axis of the mesh that points up. The default is z</source>
        <translation>Flatenettets akse oppover; standard er z</translation>
    </message>
    <message>
        <source>Height of the baseline in the mesh (m), or its lowest point</source>
        <translation>Basislinjens høyde i flatenettet (m), eller dets laveste punkt</translation>
    </message>
    <message>
        <source>Whether the mesh is half a hull, to be mirrored</source>
        <translation>Flatenettet er, eller er ikke, et halvt skrog</translation>
    </message>
    <message>
        <source>Reading the hull</source>
        <translation>Leser skroget</translation>
    </message>
    <message>
        <source>%1: the project has a table of levers, and no hull</source>
        <translation>%1: prosjektet har en tabell over armer, men ikke noe skrog</translation>
    </message>
    <message>
        <source>%1 has no table of levers for --booklet</source>
        <translation>%1 har ingen tabell over armer for --booklet</translation>
    </message>
    <message>
        <source>Displacement, centres, metacentres and coefficients against draught</source>
        <translation>Deplasement, sentre, metasentre og koeffisienter mot dypgang</translation>
    </message>
    <message>
        <source>Draughts amidships. The default is round steps up to the deck</source>
        <translation>Midtskips; standard er runde steg opp til dekket</translation>
    </message>
    <message>
        <source>Positive by the head</source>
        <translation>Positiv ved forlig trim</translation>
    </message>
    <message>
        <source>Calculate MCT from GMl for this KG. Without it, MCT uses BMl</source>
        <translation>Gjør at MCT bruker GMl i stedet for BMl</translation>
    </message>
    <message>
        <source>GM and KG from an inclining test</source>
        <translation>GM og KG fra en krengeprøve</translation>
    </message>
    <message>
        <source>A table of readings, headed moment (t·m) and tangent, deflection or heel; or a project that contains a test</source>
        <translation>Avlesninger med overskriftene moment (t·m) og tangent, deflection eller heel; eller et prosjekt med en prøve</translation>
    </message>
    <message>
        <source>Height of the metacentre at the actual trim</source>
        <translation>Metasenterets høyde, ved faktisk trim</translation>
    </message>
    <message>
        <source>Free-surface correction for the slack tanks</source>
        <translation>Korreksjon for fri væskeoverflate i de slakke tankene</translation>
    </message>
    <message>
        <source>The length of the pendulum, for a table of deflections</source>
        <translation>Pendellengden, for en tabell over utslag</translation>
    </message>
    <message>
        <source>a project&apos;s test has its own figures; leave out the options that give them</source>
        <translation>en prøve i et prosjekt har sine egne tall; utelat valgene som oppgir dem</translation>
    </message>
    <message>
        <source>%1 contains no inclining test</source>
        <translation>%1 inneholder ingen krengeprøve</translation>
    </message>
    <message>
        <source>a table of readings needs --displacement and --km</source>
        <translation>en tabell over avlesninger krever --displacement og --km</translation>
    </message>
    <message>
        <source>G comes out below the baseline; check that the moments are in t·m and the displacement in tonnes</source>
        <translation>G havner under basislinjen; kontroller at momentene er i t·m og deplasementet i tonn</translation>
    </message>
    <message>
        <source>Limiting KG: the highest KG that passes, against displacement</source>
        <translation>Høyeste KG som består, mot deplasement</translation>
    </message>
    <message>
        <source>the table is for one displacement, and cannot be used at others</source>
        <translation>tabellen gjelder ett deplasement og sier ingenting om andre</translation>
    </message>
    <message>
        <source>Make a project from a type of hull and main dimensions</source>
        <translation>Lag et prosjekt av en skrogtype og hoveddimensjoner</translation>
    </message>
    <message>
        <source>The default is in proportion to the length</source>
        <translation>Som standard i forhold til lengden</translation>
    </message>
    <message>
        <source>The default is in proportion to the depth</source>
        <translation>Som standard i forhold til dybden</translation>
    </message>
    <message>
        <source>The project file to write</source>
        <translation>Prosjektfilen som skal skrives</translation>
    </message>
    <message>
        <source>%1: a project&apos;s name must end in .evolute</source>
        <translation>%1: et prosjektnavn må slutte på .evolute</translation>
    </message>
    <message>
        <source>The best speed of a wing-sailed boat on each course</source>
        <translation>Beste fart på hver kurs for en båt med vingeseil</translation>
    </message>
    <message>
        <source>A project whose boat is to be used. The default is the small boat</source>
        <translation>Prosjektets båt brukes; standard er den lille båten</translation>
    </message>
    <message>
        <source>One of the presets</source>
        <translation>Et av forvalgene</translation>
    </message>
    <message>
        <source>True wind speeds at the height of the sail</source>
        <translation>Sanne vindstyrker i seilets høyde</translation>
    </message>
    <message>
        <source>Angles from the track to the true wind. The default is every 5°</source>
        <translation>Fra båtens spor til sann vind; standard er hver 5°</translation>
    </message>
    <message>
        <source>The model of lift and drag for the sail, tail and keel</source>
        <translation>Løft og motstand for seil, haleflate og kjøl</translation>
    </message>
    <message>
        <source>The default is the boat&apos;s own</source>
        <translation>Standard er båtens egen</translation>
    </message>
    <message>
        <source>Also write a polar file, in knots with the wind at 10 m: .pol or .csv for OpenCPN and qtVlm, .txt for Expedition</source>
        <translation>Skriv også en polarfil, i knop med vinden i 10 m høyde: .pol eller .csv for OpenCPN og qtVlm, .txt for Expedition</translation>
    </message>
    <message>
        <source>%1 is not an .evolute project; a polar file goes to voyage --polar</source>
        <translation>%1 er ikke et .evolute-prosjekt; en polarfil gis til voyage --polar</translation>
    </message>
    <message>
        <source>this is the polar of the project&apos;s boat, not its table “%1”</source>
        <translation>dette er polardiagrammet for prosjektets båt, ikke tabellen «%1»</translation>
    </message>
    <message>
        <source>the project&apos;s boat is the small preset; to sail the project&apos;s hull, choose that on the Sailing page</source>
        <translation>prosjektets båt er det lille forvalget; vil du seile skipets eget skrog, velger du det på siden Seiling</translation>
    </message>
    <message>
        <source>Write a report as a PDF, or all tables as a workbook</source>
        <translation>En rapport som PDF, eller alle tabeller som arbeidsbok</translation>
    </message>
    <message>
        <source>An .evolute file</source>
        <translation>En .evolute-fil</translation>
    </message>
    <message>
        <source>The file to write: .pdf or .xlsx</source>
        <translation>Filen som skal skrives: .pdf eller .xlsx</translation>
    </message>
    <message>
        <source>By default, a PDF is the stability report and a workbook contains all three reports</source>
        <translation>Som standard er en PDF stabilitetsrapporten, og en arbeidsbok har alle tre</translation>
    </message>
    <message>
        <source>The sections of the stability report. The default is all of %1</source>
        <translation>I stabilitetsrapporten; standard er alle av %1</translation>
    </message>
    <message>
        <source>The default is A4</source>
        <translation>Standard er A4</translation>
    </message>
    <message>
        <source>%1: a report&apos;s name must end in .pdf or .xlsx</source>
        <translation>%1: et rapportnavn må slutte på .pdf eller .xlsx</translation>
    </message>
    <message>
        <source>%1 is not a project, and does not say how the ship is loaded; open it in the window, set the loading, and save it</source>
        <translation>%1 er ikke et prosjekt og sier ikke hvordan skipet er lastet; åpne filen i vinduet, angi det, og lagre</translation>
    </message>
    <message>
        <source>only the stability report has sections</source>
        <translation>bare stabilitetsrapporten har kapitler</translation>
    </message>
    <message>
        <source>Roll against time: in a gust, from an initial heel or in a beam wave</source>
        <translation>Rulling mot tid, i et vindkast, fra en krengevinkel eller i bølger tvers</translation>
    </message>
    <message>
        <source>The upright heeling lever of a sudden gust, towards the low side</source>
        <translation>Arm i opprett stilling fra et brått vindkast, mot den lave siden</translation>
    </message>
    <message>
        <source>The duration of the gust. By default it does not stop</source>
        <translation>Som standard varer vindkastet ved</translation>
    </message>
    <message>
        <source>The ship is released from this heel. By default it starts at rest</source>
        <translation>Skipet slippes herfra; som standard ligger det i ro</translation>
    </message>
    <message>
        <source>The height of a regular beam wave</source>
        <translation>For en regulær bølge tvers</translation>
    </message>
    <message>
        <source>The period of that wave</source>
        <translation>For den bølgen</translation>
    </message>
    <message>
        <source>Damping as a fraction of critical. The default is none</source>
        <translation>Som andel av kritisk demping; standard er ingen</translation>
    </message>
    <message>
        <source>The default is about eight roll periods</source>
        <translation>Standard er omtrent åtte perioder</translation>
    </message>
    <message>
        <source>give --gyradius; for most ships it is 0.35 to 0.4 of the breadth</source>
        <translation>oppgi --gyradius; for de fleste skip er den 0,35 til 0,4 av bredden</translation>
    </message>
    <message>
        <source>nothing makes the ship roll; give --wind-arm, --start-heel or --wave-height</source>
        <translation>ingenting får skipet til å rulle; oppgi --wind-arm, --start-heel eller --wave-height</translation>
    </message>
    <message>
        <source>Particulars, where the hull or table does not give them</source>
        <translation>Skipsdata, der kurvens kilde ikke gir dem</translation>
    </message>
    <message>
        <source>The form of the bilge, for the weather criterion. The default is round</source>
        <translation>For rullingen i værkriteriet; standard er round</translation>
    </message>
    <message>
        <source>One or more of %1, or a .json file of your own. The default is the project&apos;s rules</source>
        <translation>Blant %1, eller din egen .json-fil; standard er prosjektets</translation>
    </message>
    <message>
        <source>give --rules, with one or more of %1</source>
        <translation>oppgi --rules, med ett eller flere av %1</translation>
    </message>
    <message>
        <source>B, M and the evolute&apos;s cusps for a floating section</source>
        <translation>B, M og evolutens spisser for et flytende tverrsnitt</translation>
    </message>
    <message>
        <source>A table of the section&apos;s corners in order, headed y,z or x,y. Close a ring by repeating its first corner; holes or further hulls may then follow</source>
        <translation>Tverrsnittets hjørner i rekkefølge, med overskriftene y,z eller x,y. Når en ring er lukket ved at første hjørne gjentas, kan det følge hull eller flere skrog</translation>
    </message>
    <message>
        <source>Breadth and depth, in place of a table</source>
        <translation>Bredde og dybde, i stedet for en tabell</translation>
    </message>
    <message>
        <source>The table gives one side; add its mirror image</source>
        <translation>Tabellen er én side; legg til speilbildet</translation>
    </message>
    <message>
        <source>Height of the water above z = 0 when upright</source>
        <translation>Vannflatens høyde over z = 0 i opprett stilling</translation>
    </message>
    <message>
        <source>A positive heel lowers the right side. The default is 0:5:180</source>
        <translation>Positiv senker høyre side; standard er 0:5:180</translation>
    </message>
    <message>
        <source>give a table, or --rectangle with a breadth and a depth above zero, as in --rectangle 2.2,1.54</source>
        <translation>oppgi en tabell, eller --rectangle med bredde og dybde over null, som i --rectangle 2.2,1.54</translation>
    </message>
    <message>
        <source>A boat&apos;s track through wind and current</source>
        <translation>En båts spor gjennom vind og strøm</translation>
    </message>
    <message>
        <source>A polar file, or a project with a boat</source>
        <translation>En polarfil, eller et prosjekt med en båt</translation>
    </message>
    <message>
        <source>A constant speed through the water on any course, in place of a polar</source>
        <translation>I stedet for en polarfil: gjennom vannet, på alle kurser</translation>
    </message>
    <message>
        <source>NetCDF files of wind. Several files may cover successive times</source>
        <translation>NetCDF; flere filer kan dekke påfølgende tidsrom</translation>
    </message>
    <message>
        <source>Use the synthetic wind, and the synthetic current too if no files are given</source>
        <translation>Bruk den fiktive vinden; uten filer også strømmen</translation>
    </message>
    <message>
        <source>Degrees north and east</source>
        <translation>Grader nord og øst</translation>
    </message>
    <message>
        <source>In UTC, written as 2024-01-03T12:00</source>
        <translation>Som 2024-01-03T12:00, i UTC</translation>
    </message>
    <message>
        <source>The maximum duration of the voyage</source>
        <translation>Lengste tid båten får bruke</translation>
    </message>
    <message>
        <source>The time between trims. By default the boat is trimmed continuously</source>
        <translation>Som standard trimmer båten hele tiden</translation>
    </message>
    <message>
        <source>The boat arrives within this distance of the destination. The default is 100</source>
        <translation>Rundt målet; standard er 100</translation>
    </message>
    <message>
        <source>Sail this number of voyages, from successive dates</source>
        <translation>Seil fra så mange påfølgende datoer</translation>
    </message>
    <message>
        <source>The time between those dates. The default is 24</source>
        <translation>Mellom disse datoene; standard er 24</translation>
    </message>
    <message>
        <source>Also write the tracks as GPX</source>
        <translation>Skriv også sporene som GPX</translation>
    </message>
    <message>
        <source>give --polar or --speed</source>
        <translation>oppgi --polar eller --speed</translation>
    </message>
    <message>
        <source>a polar needs a wind: give --wind-file, or --formula-ocean for a synthetic one</source>
        <translation>et polardiagram krever vind: oppgi --wind-file, eller --formula-ocean for en fiktiv vind</translation>
    </message>
    <message>
        <source>--starts must be a whole number</source>
        <translation>--starts må være et helt tall</translation>
    </message>
    <message>
        <source>Area, LCF and second moments of a waterline, by a rule of integration</source>
        <translation>Areal, LCF og treghetsmomenter for en vannlinje, etter en integrasjonsregel</translation>
    </message>
    <message>
        <source>A table of half-breadths, headed x,half_breadth</source>
        <translation>Halvbredder, med overskriftene x,half_breadth</translation>
    </message>
    <message>
        <source>The rule of integration. “exact” integrates straight lines between the points</source>
        <translation>exact gjelder rette linjer mellom punktene</translation>
    </message>
    <message>
        <source>First resample the waterline at this step, with straight lines between its points</source>
        <translation>Del først linjen på nytt med dette steget, rettlinjet mellom punktene</translation>
    </message>
    <message>
        <source>MB in a file</source>
        <translation>MB i en fil</translation>
    </message>
    <message>
        <source>MB in a table</source>
        <translation>MB i en tabell</translation>
    </message>
    <message>
        <source>MB in an unpacked workbook</source>
        <translation>MB i en utpakket arbeidsbok</translation>
    </message>
    <message>
        <source>sheets in a workbook</source>
        <translation>ark i en arbeidsbok</translation>
    </message>
    <message>
        <source>rows in a table</source>
        <translation>rader i en tabell</translation>
    </message>
    <message>
        <source>cells in a table, counting rows by columns</source>
        <translation>celler i en tabell, regnet som rader ganger kolonner</translation>
    </message>
    <message>
        <source>characters in a line of a table</source>
        <translation>tegn på en linje i en tabell</translation>
    </message>
    <message>
        <source>stations</source>
        <translation>spant</translation>
    </message>
    <message>
        <source>points in a station</source>
        <translation>punkter på et spant</translation>
    </message>
    <message>
        <source>triangles in a mesh</source>
        <translation>trekanter i et flatenett</translation>
    </message>
    <message>
        <source>corners in a face</source>
        <translation>hjørner i en flate</translation>
    </message>
    <message>
        <source>tanks</source>
        <translation>tanker</translation>
    </message>
    <message>
        <source>items in a list</source>
        <translation>elementer i en liste</translation>
    </message>
    <message>
        <source>The radius of curvature of the B-curve: the waterline&apos;s second moment divided by the volume</source>
        <translation>Krumningsradien til B-kurven: vannlinjens treghetsmoment delt på volumet</translation>
    </message>
    <message>
        <source>the stations as rows</source>
        <translation>spantene som rader</translation>
    </message>
    <message>
        <source>the stations as columns</source>
        <translation>spantene som kolonner</translation>
    </message>
    <message>
        <source>Table of levers</source>
        <translation>Tabell over rettende armer</translation>
    </message>
    <message>
        <source>Particulars used by the rules</source>
        <translation>Data som reglene bruker</translation>
    </message>
    <message>
        <source>%1 at LCG %2 and KG %3</source>
        <translation>%1 med LCG %2 og KG %3</translation>
    </message>
    <message>
        <source>the conditions use a lightship of %1, but the inclining test gives %2</source>
        <translation>kondisjonene bruker et lettskip på %1, men krengeprøven gir %2</translation>
    </message>
    <message>
        <source>no KG passes at %1</source>
        <translation>ingen KG består ved %1</translation>
    </message>
    <message>
        <source>Gust heeling lever, lw2</source>
        <translation>Arm for vindkast, lw2</translation>
    </message>
    <message>
        <source>Roll period, T</source>
        <translation>Rulleperiode, T</translation>
    </message>
    <message>
        <source>Steady heel, φ₀</source>
        <translation>Jevn krengning, φ₀</translation>
    </message>
    <message>
        <source>Roll to windward, φ₁</source>
        <translation>Rulling mot lo, φ₁</translation>
    </message>
    <message>
        <source>End of area b, φ₂</source>
        <translation>Slutten av areal b, φ₂</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>The fore body is on the right, and the design waterline is blue. Stations are marked with their x and waterlines with their z, in %1. The scales are correct when the page is printed at full size.</source>
        <translation>Forskipet er til høyre, og konstruksjonsvannlinjen er blå. Spantene er merket med sin x og vannlinjene med sin z, i %1. Målestokkene gjelder ved utskrift i full størrelse.</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Summer</translation>
    </message>
    <message>
        <source>Free-surface moment</source>
        <translation>Moment av fri overflate</translation>
    </message>
    <message>
        <source>A least-squares line through the readings that are used gives the moment for each unit of tangent. GM is that moment divided by the displacement, and its ± is the 95 % confidence interval from the scatter of the readings alone.</source>
        <translation>En minste kvadraters linje gjennom avlesningene som er brukt, gir momentet per enhet av tangens. GM er dette delt på deplasementet, og ± angir 95 %-intervallet ut fra spredningen alene.</translation>
    </message>
    <message>
        <source>GM by sums is a check: the sum of the moments divided by the sum of the tangents, both without their signs, and by the displacement.</source>
        <translation>GM av summer er en kontroll: summen av momentene delt på summen av tangensene, uten fortegn, delt på deplasementet.</translation>
    </message>
    <message>
        <source>Trim by the stern</source>
        <translation>Akterlig trim</translation>
    </message>
    <message>
        <source>List to port</source>
        <translation>Slagside til babord</translation>
    </message>
    <message>
        <source>Oil is amber, fresh water teal and sea water blue. Small rings are openings.</source>
        <translation>Olje er ravgul, ferskvann blågrønt og sjøvann blått. Små ringer er åpninger.</translation>
    </message>
    <message>
        <source>“%1” cannot be evaluated (%2)</source>
        <translation>«%1» kan ikke vurderes (%2)</translation>
    </message>
    <message>
        <source>Warnings: %1. Read section 1 before signing.</source>
        <translation>Advarsler: %1. Les kapittel 1 før du signerer.</translation>
    </message>
    <message>
        <source>the equilibrium heel is %1</source>
        <translation>fartøyet ligger i ro med en krengning på %1</translation>
    </message>
    <message>
        <source>“%1” is too large; the limit is 10¹⁵</source>
        <translation>«%1» er for stort; grensen er 10¹⁵</translation>
    </message>
    <message>
        <source>the station at x = %1</source>
        <translation>spantet ved x = %1</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>filen er tom</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>linje %1</translation>
    </message>
    <message>
        <source>the file may be cut short: it ends in row %1, after %2 of the %3 cells that the other rows have</source>
        <translation>filen kan være avkuttet: den slutter i rad %1, etter %2 av de %3 cellene som de andre radene har</translation>
    </message>
    <message>
        <source>the limit is 1024 levels of nesting, and this has more</source>
        <translation>grensen er 1024 nøstede nivåer, og her er det flere</translation>
    </message>
    <message>
        <source>the hull has no fin, so one was added that reaches %1 below it, twice the keel depth; set the keel&apos;s depth and area to suit the boat</source>
        <translation>skroget har ingen finne, så det får en som stikker %1 under det, to ganger kjøldybden; tilpass den og kjølarealet til fartøyet</translation>
    </message>
    <message>
        <source>These might still arrive</source>
        <translation>Disse kan fortsatt komme fram</translation>
    </message>
    <message>
        <source>voyages that run out of data, and might still arrive: %1</source>
        <translation>starter som går tom for data og fortsatt kan komme fram: %1</translation>
    </message>
    <message>
        <source>the marked deck edge lies below the hull, whose lowest point is at z = %1</source>
        <translation>den markerte dekkskanten ligger under skroget, som har laveste punkt ved z = %1</translation>
    </message>
    <message>
        <source>the station at x = %1 seems to include a deckhouse, so the deck edge was taken where the side turns inboard; mark the deck edge to be sure of the depth, the freeboard and the deck-edge angle</source>
        <translation>spantet ved x = %1 ser ut til å omfatte et dekkshus, så dekkskanten ble lagt der siden bøyer innover; marker dekkskanten for å være sikker på dybde, fribord og dekkskantvinkel</translation>
    </message>
    <message>
        <source>the deck edge steps up by %1 towards amidships; if that is a deckhouse, mark the deck edge, since the depth, the freeboard and the deck-edge angle follow it</source>
        <translation>dekkskanten har et sprang på %1 opp mot midtskips; er det et dekkshus, så marker dekkskanten, for dybde, fribord og dekkskantvinkel følger den</translation>
    </message>
    <message>
        <source>“%1” is not one number; put spaces between the numbers</source>
        <translation>«%1» er ikke ett tall; sett mellomrom mellom tallene</translation>
    </message>
    <message>
        <source>the ship was inclined to one side only; the IS Code asks for both</source>
        <translation>skipet ble bare krenget til én side; IS-koden krever begge</translation>
    </message>
    <message>
        <source>the maximum heel to starboard is %1°; it should lie between 1° and 4°</source>
        <translation>største krengning til styrbord er %1°; den bør ligge mellom 1° og 4°</translation>
    </message>
    <message>
        <source>the maximum heel to port is %1°; it should lie between 1° and 4°</source>
        <translation>største krengning til babord er %1°; den bør ligge mellom 1° og 4°</translation>
    </message>
    <message>
        <source>pendulum %1 deflects by only %2 to one side; the IS Code asks for %3 to each side</source>
        <translation>pendel %1 slår bare ut %2 til én side; IS-koden krever %3 til hver side</translation>
    </message>
    <message>
        <source>only one pendulum was read; the IS Code asks for at least two, and advises three</source>
        <translation>bare én pendel ble avlest; IS-koden krever minst to og anbefaler tre</translation>
    </message>
    <message>
        <source>there are %1 weight movements; the IS Code asks for 8, or for 6 if the readings lie on a straight line</source>
        <translation>det er %1 vektflyttinger; IS-koden krever 8, eller 6 hvis avlesningene ligger på en rett linje</translation>
    </message>
    <message>
        <source>a list of one trim or more</source>
        <translation>en liste med minst én trim</translation>
    </message>
    <message>
        <source>a list of seven amounts, for the area categories 0 to 6</source>
        <translation>en liste med sju verdier, for områdekategoriene 0 til 6</translation>
    </message>
    <message>
        <source>an opening is under water at the equilibrium heel</source>
        <translation>en åpning er under vann ved likevektsvinkelen</translation>
    </message>
    <message>
        <source>the ship seems to list, and the curve starts at %1°; it must start at upright</source>
        <translation>skipet ser ut til å ha slagside, og kurven begynner ved %1°; den må begynne ved opprett stilling</translation>
    </message>
    <message>
        <source>“%1” is met at %2°, beyond the downflooding angle; to stop there, give its rule file &quot;beyond_flooding&quot;: &quot;lost&quot;</source>
        <translation>«%1» oppfylles ved %2°, forbi fyllingsvinkelen; for å stoppe der, skriv &quot;beyond_flooding&quot;: &quot;lost&quot; i regelfilen</translation>
    </message>
    <message>
        <source>GM is only estimated, at %1 to %2; give KM or GM</source>
        <translation>GM er bare anslått, til mellom %1 og %2; oppgi KM eller GM</translation>
    </message>
    <message>
        <source>the length overall is not given, but the outcome is the same for any length</source>
        <translation>største lengde er ikke oppgitt, men utfallet er det samme for enhver lengde</translation>
    </message>
    <message>
        <source>there is no righting lever before downflooding</source>
        <translation>det finnes ingen rettende arm før fylling</translation>
    </message>
    <message>
        <source>GZ still rises at the downflooding angle, and nothing beyond it counts</source>
        <translation>GZ stiger fortsatt ved fyllingsvinkelen, og ingenting forbi den teller</translation>
    </message>
    <message>
        <source>the heeling lever “%1” heels the ship to %2°, beyond the downflooding angle</source>
        <translation>armen «%1» krenger skipet til %2°, forbi fyllingsvinkelen</translation>
    </message>
    <message>
        <source>the rule divides by zero</source>
        <translation>regelen deler på null</translation>
    </message>
    <message>
        <source>downflooding begins at %1°, and no lever beyond it counts</source>
        <translation>fylling begynner ved %1°, og ingen arm forbi den teller</translation>
    </message>
    <message>
        <source>%1 (provisional)</source>
        <translation>%1 (foreløpig)</translation>
    </message>
    <message>
        <source>To starboard</source>
        <translation>Til styrbord</translation>
    </message>
    <message>
        <source>† Provisional: the criterion rests on a figure that has not been confirmed against the text of the rule</source>
        <translation>† Foreløpig: kriteriet bygger på et tall som ikke er bekreftet mot regelteksten</translation>
    </message>
    <message>
        <source>the lower wind pressures are for fishing vessels of %2 to %3, and L is %1, so 504 Pa was taken</source>
        <translation>de lavere vindtrykkene gjelder fiskefartøy på %2 til %3, og L er %1, så 504 Pa ble brukt</translation>
    </message>
    <message>
        <source>the rule length is not given, so 504 Pa was taken and not the lower wind pressure of a small fishing vessel</source>
        <translation>regellengden er ikke oppgitt, så 504 Pa ble brukt og ikke det lavere vindtrykket for et lite fiskefartøy</translation>
    </message>
    <message>
        <source>Fishing wind</source>
        <translation>Vind, fiskefartøy</translation>
    </message>
    <message>
        <source>Fishing gust</source>
        <translation>Vindkast, fiskefartøy</translation>
    </message>
    <message>
        <source>its trim is %1</source>
        <translation>trimmen er %1</translation>
    </message>
    <message>
        <source>it has a list</source>
        <translation>den har slagside</translation>
    </message>
    <message>
        <source>its free surfaces do not act exactly as a higher G does</source>
        <translation>de frie overflatene virker ikke nøyaktig som en høyere G</translation>
    </message>
    <message>
        <source>the curve is drawn straight between its points</source>
        <translation>kurven er tegnet rett mellom punktene</translation>
    </message>
    <message>
        <source>the curve for a trim of %1</source>
        <translation>kurven for en trim på %1</translation>
    </message>
    <message>
        <source>the curve</source>
        <translation>kurven</translation>
    </message>
    <message>
        <source>“%1” passes although it lies on the failing side of %2.</source>
        <translation>«%1» består selv om den ligger på feil side av %2.</translation>
    </message>
    <message>
        <source>“%1” does not pass although it lies on the passing side of %2.</source>
        <translation>«%1» består ikke selv om den ligger på riktig side av %2.</translation>
    </message>
    <message>
        <source>A KG that is too low also fails; see its criteria.</source>
        <translation>En for lav KG består heller ikke; se kriteriene.</translation>
    </message>
    <message>
        <source>Its own limiting KG is %1, because %2.</source>
        <translation>Dens egen grense-KG er %1, fordi %2.</translation>
    </message>
    <message>
        <source>No KG passes for it, because %1.</source>
        <translation>Ingen KG består for den, fordi %1.</translation>
    </message>
    <message>
        <source>KG fluid</source>
        <translation>KG korrigert</translation>
    </message>
    <message>
        <source>%1 and a trim of %2°</source>
        <translation>%1 og en trim på %2°</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 ved %2</translation>
    </message>
    <message>
        <source>at %1: %2</source>
        <translation>ved %1: %2</translation>
    </message>
    <message>
        <source>at %1, and likewise in %2 more rows: %3</source>
        <translation>ved %1, og likeså i %2 rader til: %3</translation>
    </message>
    <message>
        <source>a trim must lie between −20° and 20°, not %1°</source>
        <translation>en trim må ligge mellom −20° og 20°, ikke %1°</translation>
    </message>
    <message>
        <source>The trim when upright, positive by the head</source>
        <translation>Når skipet er opprett; positiv forlig</translation>
    </message>
    <message>
        <source>Minimum GM</source>
        <translation>Minste GM</translation>
    </message>
    <message>
        <source>The lowest GM, corrected for free surfaces, that passes</source>
        <translation>Minste GM, korrigert for frie overflater, som består</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Side</translation>
    </message>
    <message>
        <source>The side on which that criterion fails first</source>
        <translation>Siden der dette kriteriet først svikter</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>Foreløpig</translation>
    </message>
    <message>
        <source>no area category is given, so the strictest was taken</source>
        <translation>ingen områdekategori er oppgitt, så den strengeste ble brukt</translation>
    </message>
    <message>
        <source>this is with the openings closed; it is met only where downflooding ends the curve early</source>
        <translation>dette er med åpningene lukket; det oppfylles bare når fylling kutter kurven</translation>
    </message>
    <message>
        <source>both</source>
        <translation>begge</translation>
    </message>
    <message>
        <source>starboard</source>
        <translation>styrbord</translation>
    </message>
    <message>
        <source>port</source>
        <translation>babord</translation>
    </message>
    <message>
        <source>“%1” is typed as %2, which is more favourable than the %3 of the model</source>
        <translation>«%1» er skrevet inn som %2, som er gunstigere enn modellens %3</translation>
    </message>
    <message>
        <source>the windage area is typed, but its lever is that of the smaller area of the model; give the windage lever too</source>
        <translation>vindarealet er skrevet inn, men armen er den for modellens mindre areal; oppgi også vindarmen</translation>
    </message>
    <message>
        <source>the windage area is that of the bare hull; for a superstructure, give a windage profile, or the windage area and its lever</source>
        <translation>vindarealet er det for bart skrog; for en overbygning, oppgi en vindprofil, eller vindareal og vindarm</translation>
    </message>
    <message>
        <source>the rules measure the draught and KG from the baseline, but the lowest point of the hull is at z = %1; check the baseline</source>
        <translation>reglene måler dypgang og KG fra basislinjen, men skrogets laveste punkt er ved z = %1; kontroller basislinjen</translation>
    </message>
    <message>
        <source>the weathertight opening “%1” is under water at the equilibrium heel</source>
        <translation>den værtette åpningen «%1» er under vann ved likevektsvinkelen</translation>
    </message>
    <message>
        <source>the table shows a list and only one side; the other side was taken as that of a symmetric hull with G off the centreline</source>
        <translation>tabellen viser slagside og bare én side; den andre siden ble regnet som for et symmetrisk skrog med G utenfor senterlinjen</translation>
    </message>
    <message>
        <source>Steady wind heeling lever, lw1</source>
        <translation>Krengende arm fra jevn vind, lw1</translation>
    </message>
    <message>
        <source>the area categories run from 0 to 6</source>
        <translation>områdekategoriene går fra 0 til 6</translation>
    </message>
    <message>
        <source>Length overall of the hull, LOA</source>
        <translation>Skrogets største lengde, LOA</translation>
    </message>
    <message>
        <source>Rule length, L</source>
        <translation>Regellengde, L</translation>
    </message>
    <message>
        <source>The greater of Lpp and 96 % of the waterline at 85 % of the least depth</source>
        <translation>Den største av Lpp og 96 % av vannlinjen ved 85 % av minste dybde</translation>
    </message>
    <message>
        <source>Area category</source>
        <translation>Områdekategori</translation>
    </message>
    <message>
        <source>The MCA&apos;s area of operation, from 0 (unrestricted) to 6. The default is the strictest</source>
        <translation>MCAs fartsområde, fra 0 (ubegrenset) til 6; det strengeste hvis ikke oppgitt</translation>
    </message>
    <message>
        <source>Unprotected</source>
        <translation>Ubeskyttet</translation>
    </message>
    <message>
        <source>Weathertight</source>
        <translation>Værtett</translation>
    </message>
    <message>
        <source>if watertight</source>
        <translation>hvis vanntett</translation>
    </message>
    <message>
        <source>No downflooding angle is known. Give the openings, or type the angle.</source>
        <translation>Ingen fyllingsvinkel er kjent. Oppgi åpningene, eller skriv inn vinkelen.</translation>
    </message>
    <message>
        <source>provisional; %1</source>
        <translation>foreløpig; %1</translation>
    </message>
    <message>
        <source>provisional</source>
        <translation>foreløpig</translation>
    </message>
    <message>
        <source>GM with free surfaces</source>
        <translation>GM med frie overflater</translation>
    </message>
    <message>
        <source>Trim %1</source>
        <translation>Trim %1</translation>
    </message>
    <message>
        <source>To its own limit</source>
        <translation>Til egen grense</translation>
    </message>
    <message>
        <source>GZ beyond downflooding</source>
        <translation>GZ etter fylling</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 og %2 til</translation>
    </message>
    <message>
        <source>Openings</source>
        <translation>Åpninger</translation>
    </message>
    <message>
        <source>Maximum GZ to downflooding</source>
        <translation>Største GZ før fylling</translation>
    </message>
    <message>
        <source>The maximum KG and the minimum GM, both corrected for free surfaces, at which the ship meets every criterion on both sides. The curves are for a ship with no list. Trim is positive by the head.</source>
        <translation>Høyeste KG og minste GM, begge korrigert for frie overflater, der skipet oppfyller alle kriterier til begge sider. Kurvene gjelder et skip uten slagside. Forlig trim er positiv.</translation>
    </message>
    <message>
        <source>Maximum KG</source>
        <translation>Største KG</translation>
    </message>
    <message>
        <source>Each condition against the limit for its own trim, list and liquids</source>
        <translation>Hver kondisjon mot grensen for egen trim, slagside og væsker</translation>
    </message>
    <message>
        <source>Table of limits</source>
        <translation>Tabell over grenser</translation>
    </message>
    <message>
        <source>Each criterion is evaluated for heel to starboard and to port, and the worse side is given. GZ is drawn faintly beyond the downflooding angle, where it counts only if the rule set assumes that the openings are closed.</source>
        <translation>Hvert kriterium vurderes for krengning til styrbord og babord, og den dårligste siden oppgis. GZ er tegnet svakt forbi fyllingsvinkelen, der den bare teller hvis regelsettet regner åpningene som lukket.</translation>
    </message>
    <message>
        <source>Trims (°)</source>
        <translation>Trim (°)</translation>
    </message>
    <message>
        <source>A curve is drawn for each trim, positive by the head. Put spaces between them, as in −1 0 1</source>
        <translation>Det tegnes en kurve for hver trim, positiv forlig. Sett mellomrom mellom dem, som i −1 0 1</translation>
    </message>
    <message>
        <source>give at most nine trims</source>
        <translation>oppgi høyst ni trimverdier</translation>
    </message>
    <message>
        <source>Change the trims</source>
        <translation>Endre trimverdiene</translation>
    </message>
    <message>
        <source>this verdict is for the loading of the Stability page; the condition “%1” does not pass, as --condition shows</source>
        <translation>denne vurderingen gjelder lasten på Stabilitet-siden; kondisjonen «%1» består ikke, slik --condition viser</translation>
    </message>
    <message>
        <source>Height of the deck at side (m), as one value or at several x. Use it if the hull includes a deckhouse</source>
        <translation>Dekkets høyde i borde (m), jevn eller ved flere x, når skroget omfatter et dekkshus</translation>
    </message>
    <message>
        <source>write one height, or pairs such as 0=4.2,20=4.6</source>
        <translation>skriv én høyde, eller par som 0=4.2,20=4.6</translation>
    </message>
    <message>
        <source>%1: the project has no hull</source>
        <translation>%1: prosjektet har ikke noe skrog</translation>
    </message>
    <message>
        <source>The trim when upright, positive by the head. The default is the project&apos;s, or level keel</source>
        <translation>Når skipet er opprett, positiv forlig; som standard prosjektets, eller rett kjøl</translation>
    </message>
    <message>
        <source>--trim needs a hull, not a table of levers</source>
        <translation>--trim krever et skrog, ikke en tabell over armer</translation>
    </message>
    <message>
        <source>GM is only estimated; give --km or --gm for the true value</source>
        <translation>GM er bare anslått; --km eller --gm gir den sanne</translation>
    </message>
    <message>
        <source>GM is not above zero, and an angle of loll does not count as a heel under the heeling lever</source>
        <translation>GM er ikke over null, og en krengevinkel av negativ GM er ingen krengning under armen</translation>
    </message>
    <message>
        <source>GM is not above zero, so the ship lolls; these rules do not check that</source>
        <translation>GM er ikke over null, så skipet legger seg over; disse reglene spør ikke om det</translation>
    </message>
    <message>
        <source>it is not met in a lighter wind, of %1 knots</source>
        <translation>kravet er ikke oppfylt i svakere vind, på %1 knop</translation>
    </message>
    <message>
        <source>the deck edge is marked at z = %1, but the hull&apos;s highest point is at z = %2</source>
        <translation>dekkskanten er markert ved z = %1, men skrogets høyeste punkt er ved z = %2</translation>
    </message>
    <message>
        <source>the hull is taken as watertight up to the top of the table of offsets</source>
        <translation>skroget regnes som vanntett opp til toppen av spantetabellen</translation>
    </message>
    <message>
        <source>%1 (undecided above)</source>
        <translation>%1 (uavgjort over)</translation>
    </message>
    <message>
        <source>the table is too coarse to decide: a spline through its levers passes, but a lower curve through them fails; give more heels</source>
        <translation>tabellen er for grov til å avgjøre: en spline gjennom armene består, men en lavere kurve gjennom dem gjør det ikke; oppgi flere krengevinkler</translation>
    </message>
    <message>
        <source>GZ reaches %1, which is more than ships have; check the unit of the levers</source>
        <translation>GZ når %1, som er mer enn skip har; kontroller enheten for armene</translation>
    </message>
    <message>
        <source>this gzip file is damaged or cut short</source>
        <translation>denne gzip-filen er skadet eller avkortet</translation>
    </message>
    <message>
        <source>the mesh seems to be an open boat with a thin skin, which could not be decked over. Export only the outside of the skin, or give --no-fill to count only the skin&apos;s volume</source>
        <translation>det ser ut til å være en åpen båt med tynn hud, som ikke kunne gis dekk. Eksporter bare utsiden av huden, eller oppgi --no-fill for å la bare huden flyte</translation>
    </message>
    <message>
        <source>the mesh is an open boat with a thin skin, and was decked over at the gunwale. The boat floods there, so enter the gunwale as an opening. To count only the skin&apos;s volume, give --no-fill</source>
        <translation>det er en åpen båt med tynn hud, og den fikk dekk ved ripa. Den fylles der: oppgi det som en åpning. For å la bare huden flyte, oppgi --no-fill</translation>
    </message>
    <message>
        <source>the shares of buoyancy do not fit the mesh</source>
        <translation>oppdriftsandelene passer ikke til nettet</translation>
    </message>
    <message>
        <source>a component is %1 % effective, and that much of its buoyancy counts</source>
        <translation>en komponent er %1 % virksom, og så mye av oppdriften teller</translation>
    </message>
    <message>
        <source>“%1” has no usable specific gravity, and was given that of sea water</source>
        <translation>«%1» har ingen brukbar egenvekt, og fikk sjøvannets</translation>
    </message>
    <message>
        <source>its type, %1, is not known</source>
        <translation>typen, %1, er ukjent</translation>
    </message>
    <message>
        <source>left out the part “%1”: %2</source>
        <translation>utelot delen «%1»: %2</translation>
    </message>
    <message>
        <source>its critical points were taken as unprotected openings on both sides; check them under “Openings and windage”</source>
        <translation>de kritiske punktene ble regnet som ubeskyttede åpninger på begge sider; kontroller dem under «Åpninger og vindareal»</translation>
    </message>
    <message>
        <source>read in feet, the hull is %1 long. FREE!ship Plus writes metres; if it is %2 long, give --unit m</source>
        <translation>lest i fot er skroget %1 langt. FREE!ship Plus skriver meter; hvis det er %2 langt, oppgi --unit m</translation>
    </message>
    <message>
        <source>this is a file of %1, which cannot be read here; %2</source>
        <translation>dette er en fil fra %1, som ikke kan leses her; %2</translation>
    </message>
    <message>
        <source>a note says that the waterlines are %1 apart, but their headings were taken as heights; if they are numbers, give --waterline-spacing</source>
        <translation>en merknad sier at vannlinjene har %1 avstand, men overskriftene ble regnet som høyder; hvis de er numre, oppgi --waterline-spacing</translation>
    </message>
    <message>
        <source>this binary STL file declares %1 triangles but contains %2, which were all read</source>
        <translation>denne binære STL-filen oppgir %1 trekanter, men har %2, som alle ble lest</translation>
    </message>
    <message>
        <source>left out %1 bytes that follow the last triangle</source>
        <translation>utelot %1 byte etter den siste trekanten</translation>
    </message>
    <message>
        <source>the file declares %1 stations but contains %2, which were all read</source>
        <translation>filen oppgir %1 spant, men har %2, som alle ble lest</translation>
    </message>
    <message>
        <source>only the stations were read; other curves, such as buttocks and waterlines, were left out: %1</source>
        <translation>bare spantene ble lest; andre kurver, som vertikaler og vannlinjer, ble utelatt: %1</translation>
    </message>
    <message>
        <source>the dash in the waterlines&apos; headings was taken as a minus sign, so draughts are measured from waterline 0</source>
        <translation>streken i vannlinjenes overskrifter ble regnet som minustegn, så dypgangen regnes fra vannlinje 0</translation>
    </message>
    <message>
        <source>this looks like cross curves of stability (KN), not a hull. If it is a hull, give --stations rows or --stations columns</source>
        <translation>dette ser ut som krysskurver (KN), ikke et skrog. Hvis det er et skrog, oppgi --stations rows eller --stations columns</translation>
    </message>
    <message>
        <source>the deck&apos;s half-breadth is 0 at every station, and was taken as not given</source>
        <translation>dekkets halvbredde er 0 ved hvert spant, og ble regnet som ikke oppgitt</translation>
    </message>
    <message>
        <source>the lowest waterline is %1 above the baseline, and the hull was given a flat bottom there; for what lies below, add the baseline or the keel&apos;s heights</source>
        <translation>den laveste vannlinjen ligger %1 over grunnlinjen, og skroget fikk flat bunn der; for det som ligger under, legg til grunnlinjen eller kjølens høyder</translation>
    </message>
    <message>
        <source>%1: left out “%2”, since it has no position, so the hull ends at the station before it; write its position there</source>
        <translation>%1: utelot «%2», siden den ikke har noen posisjon, så skroget slutter ved spantet før; skriv posisjonen der</translation>
    </message>
    <message>
        <source>%1 is merged with another cell, so it is not clear whether its amount counts once or twice; give each row its own</source>
        <translation>%1 er slått sammen med en annen celle, så det er uklart om mengden teller én eller to ganger; gi hver rad sin egen</translation>
    </message>
    <message>
        <source>the workbook has a cell beyond what a sheet can hold</source>
        <translation>arbeidsboken har en celle utenfor det et ark kan romme</translation>
    </message>
    <message>
        <source>the number in merged cells was taken for each of them: %1</source>
        <translation>tallet i sammenslåtte celler ble brukt for hver av dem: %1</translation>
    </message>
    <message>
        <source>hidden rows were read like the others: %1</source>
        <translation>skjulte rader ble lest som de andre: %1</translation>
    </message>
    <message>
        <source>hidden columns were read like the others: %1</source>
        <translation>skjulte kolonner ble lest som de andre: %1</translation>
    </message>
    <message>
        <source>%1 is for workbooks, and this is text</source>
        <translation>%1 er for arbeidsbøker, og dette er tekst</translation>
    </message>
    <message>
        <source>the workbook has several possible sheets: choose from %1 with %2</source>
        <translation>flere ark kan være ment: velg blant %1 med %2</translation>
    </message>
    <message>
        <source>%1: this table was added to the one before it, as part of one condition</source>
        <translation>%1: denne tabellen ble lagt til den foran, som del av samme kondisjon</translation>
    </message>
    <message>
        <source>%1: the rows before this were taken as part of every condition</source>
        <translation>%1: radene foran ble regnet som del av hver kondisjon</translation>
    </message>
    <message>
        <source>%1: left out “%2” as the sum of other rows; if it is a weight, write “weight” for it in a column “kind”</source>
        <translation>%1: utelot «%2» som summen av andre rader; hvis det er en vekt, skriv «weight» i en kolonne «kind»</translation>
    </message>
    <message>
        <source>%1: “%2” says %3, but no run of the rows next to it adds up to that</source>
        <translation>%1: «%2» sier %3, men ingen rekke av naboradene gir den summen</translation>
    </message>
    <message>
        <source>%1: “%2” could be a weight or the sum of other rows. If it is a sum, call it “Total” or leave it out with --loads-range; if not, write “weight” for it in a column “kind”</source>
        <translation>%1: «%2» kan være en vekt eller summen av andre rader. Hvis det er en sum, kall den «Total» eller utelat den med --loads-range; hvis ikke, skriv «weight» i en kolonne «kind»</translation>
    </message>
    <message>
        <source>the sheet contains several conditions: %1. Choose one with --condition or --loads-range</source>
        <translation>arket har flere kondisjoner: %1. Velg én med --condition eller --loads-range</translation>
    </message>
    <message>
        <source>there is no condition “%1”; the sheet has %2</source>
        <translation>det finnes ingen kondisjon «%1»; arket har %2</translation>
    </message>
    <message>
        <source>only a project keeps the effectiveness of the hull&apos;s components; this file counts them in full</source>
        <translation>bare et prosjekt beholder hvor virksomme skrogets komponenter er; denne filen teller dem fullt ut</translation>
    </message>
    <message>
        <source>the wind data of Copernicus Marine are historical, and do not cover a start in the future</source>
        <translation>vinden fra Copernicus Marine er målt, og har ingenting for en start i fremtiden</translation>
    </message>
    <message>
        <source>%1: it has only the component “%2”; give the file of the other one too, for the same grid and times</source>
        <translation>%1: den har bare komponenten «%2»; oppgi også filen med den andre, for samme rutenett og tider</translation>
    </message>
    <message>
        <source>its calendar is “julian”, but its dates were taken as ordinary ones, as ocean models mostly mean them; true Julian dates would be 13 days later</source>
        <translation>kalenderen er «julian», men datoene ble regnet som vanlige, slik havmodeller oftest mener dem; ekte julianske datoer ville vært 13 dager senere</translation>
    </message>
    <message>
        <source>“Deck an open boat” a no</source>
        <translation>et nei til «Gi en åpen båt dekk»</translation>
    </message>
    <message>
        <source>One of the loading conditions of a project, or of --loads</source>
        <translation>En av lastekondisjonene i et prosjekt, eller i --loads</translation>
    </message>
    <message>
        <source>the first of %1 pages was read; choose another with --page</source>
        <translation>den første av %1 sider ble lest; velg en annen med --page</translation>
    </message>
    <message>
        <source>The page of a TIFF or PDF file. A PDF is drawn at 300 dpi</source>
        <translation>I en TIFF, eller i en PDF, som tegnes med 300 dpi</translation>
    </message>
    <message>
        <source>For an open boat with a thin skin, count only the volume of the skin</source>
        <translation>La bare huden flyte i en åpen båt med tynn hud</translation>
    </message>
    <message>
        <source>the hull is far wider at its lowest waterline than at its highest; if the heights are measured downwards, give --heights-down</source>
        <translation>skroget er mye bredere ved den laveste vannlinjen enn ved den høyeste; hvis høydene er målt nedover, oppgi --heights-down</translation>
    </message>
    <message>
        <source>the condition “%1” has no lightship, though another on the sheet has</source>
        <translation>kondisjonen «%1» har ikke lettskip, selv om en annen på arket har det</translation>
    </message>
    <message>
        <source>%1: “%2” repeats the figures of the row before it; both were counted</source>
        <translation>%1: «%2» gjentar tallene i raden foran; begge ble talt</translation>
    </message>
    <message>
        <source>the ship would be %1 long; if the file is in millimetres, give --unit mm</source>
        <translation>skipet ville bli %1 langt; hvis filen er i millimeter, oppgi --unit mm</translation>
    </message>
    <message>
        <source>the ship would be %1 long; if the file is not in metres, give --unit ft, cm or mm</source>
        <translation>skipet ville bli %1 langt; hvis filen ikke er i meter, oppgi --unit ft, cm eller mm</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but the offsets give a breadth of %2; check the units, and that the table holds half-breadths</source>
        <translation>arket sier «%1», men spantetabellen gir en bredde på %2; kontroller enhetene, og at tabellen inneholder halvbredder</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but the offsets give a depth of %2; check the heights, and that the table reaches the deck</source>
        <translation>arket sier «%1», men spantetabellen gir en dybde på %2; kontroller høydene, og at tabellen når opp til dekket</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but at a draught of %2 the offsets give %3, or %4 in sea water</source>
        <translation>arket sier «%1», men ved en dypgang på %2 gir spantetabellen %3, eller %4 i sjøvann</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n numbers were not used, from this one on</source>
        <translation>
            <numerusform>%1: %n tall ble ikke brukt</numerusform>
            <numerusform>%1: %n tall ble ikke brukt, fra og med dette</numerusform>
        </translation>
    </message>
    <message>
        <source>the workbook has a password; save it without one</source>
        <translation>arbeidsboken har passord; lagre den uten</translation>
    </message>
    <message>
        <source>this is an Office file, but not a workbook; save its table as xlsx or CSV</source>
        <translation>dette er en Office-fil, men ingen arbeidsbok; lagre tabellen som xlsx eller CSV</translation>
    </message>
    <message>
        <source>the text is not Unicode, and was read as Windows-%1; that cannot change a digit</source>
        <translation>teksten er ikke Unicode, og ble lest som Windows-%1; det kan ikke endre noe siffer</translation>
    </message>
    <message>
        <source>“%1” at %2 and “%3” at %4 are two curves; remove one, or choose with --range</source>
        <translation>«%1» i %2 og «%3» i %4 er to kurver; fjern den ene, eller velg med --range</translation>
    </message>
    <message>
        <source>%1: the heel %2 is given twice; if the sheet holds several curves, choose one with --range</source>
        <translation>%1: krengningen %2 er oppgitt to ganger; hvis arket har flere kurver, velg én med --range</translation>
    </message>
    <message>
        <source>%1: beside this heading there is no column headed “mass”. For several conditions, give each its own rows, and name them in a column headed “condition”</source>
        <translation>%1: ved denne overskriften er det ingen kolonne «mass». Ved flere kondisjoner må hver ha sine egne rader, og navnet stå i en kolonne «condition»</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.gz)</source>
        <translation>Tabeller (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.gz)</translation>
    </message>
    <message>
        <source>%1; give --unit to change that</source>
        <translation>%1; oppgi --unit for å endre det</translation>
    </message>
    <message>
        <source>the sheet gives sixteenths of an inch; write its offsets in feet, inches and eighths, as in 2-8-6+</source>
        <translation>arket oppgir sekstendedels tommer; skriv målene i fot, tommer og åttendedeler, som 2-8-6+</translation>
    </message>
    <message>
        <source>the file says “%1”, but numbers without a unit of their own were read in %2</source>
        <translation>filen sier «%1», men tall uten egen enhet ble lest i %2</translation>
    </message>
    <message>
        <source>%1: a second table begins here; choose one with --range</source>
        <translation>%1: her begynner en ny tabell; velg én med --range</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but its levers were taken as KN, for G at the keel</source>
        <translation>arket sier «%1», men armene ble lest som KN, med G i kjølen</translation>
    </message>
    <message>
        <source>the sheet says “%1”, so its levers were taken as GZ for that KG, and converted to KN</source>
        <translation>arket sier «%1», så armene ble lest som GZ for denne KG og regnet om til KN</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but LCG must be measured forward from x = 0 of the hull. Convert the column if it is not, and remove those words</source>
        <translation>arket sier «%1», men LCG må måles forover fra skrogets x = 0. Regn om kolonnen hvis den ikke gjør det, og fjern disse ordene</translation>
    </message>
    <message>
        <source>the table counts TCG to starboard; its sign was changed, since y is positive to port</source>
        <translation>tabellen regner TCG mot styrbord; fortegnet ble snudd, siden y er positiv mot babord</translation>
    </message>
    <message>
        <source>the file says “%1”, but a polar&apos;s winds and speeds must be in knots</source>
        <translation>filen sier «%1», men vind og fart i et polardiagram må være i knop</translation>
    </message>
    <message>
        <source>Stretches the hull along each axis. The draught, the tanks and the positions of the weights follow in proportion.</source>
        <translation>Strekker skroget langs hver akse. Dypgangen, tankene og vektenes plassering følger i samme forhold.</translation>
    </message>
    <message>
        <source>Scale the masses too</source>
        <translation>Skaler massene også</translation>
    </message>
    <message>
        <source>Multiplies the lightship, the weights and a typed displacement by the change in volume</source>
        <translation>Ganger lettskipet, vektene og et innskrevet deplasement med endringen i volum</translation>
    </message>
    <message>
        <source>no --lpp was given, so the draughts are at x = %1, the middle of the hull</source>
        <translation>--lpp er ikke oppgitt, så dypgangene gjelder ved x = %1, midt på skroget</translation>
    </message>
    <message>
        <source>MCT is calculated from %1 and Lpp</source>
        <translation>MCT er beregnet med %1 og Lpp</translation>
    </message>
    <message>
        <source>MCT is calculated from %1 and Lwl</source>
        <translation>MCT er beregnet med %1 og Lwl</translation>
    </message>
    <message>
        <source>GMl</source>
        <translation>GMl</translation>
    </message>
    <message>
        <source>no --gyradius was given, so it was taken as %1, from the weather criterion&apos;s roll period</source>
        <translation>--gyradius er ikke oppgitt, så den ble satt til %1, ut fra værkriteriets rulleperiode</translation>
    </message>
    <message>
        <source>To port</source>
        <translation>Mot babord</translation>
    </message>
    <message>
        <source>Over the ground</source>
        <translation>Over grunn</translation>
    </message>
    <message>
        <source>the two ticks of an axis must have different values</source>
        <translation>de to merkene på en akse må ha ulike verdier</translation>
    </message>
    <message>
        <source>the two ends of the scale bar must differ in place and in value</source>
        <translation>de to endene av målestokken må ha ulik plass og ulik verdi</translation>
    </message>
    <message>
        <source>the scale bar must be level or upright</source>
        <translation>målestokken må være vannrett eller loddrett</translation>
    </message>
    <message>
        <source>a value on a logarithmic axis must be above zero, not %1</source>
        <translation>en verdi på en logaritmisk akse må være over null, ikke %1</translation>
    </message>
    <message>
        <source>calibration needs two ticks on each axis, with their values</source>
        <translation>kalibreringen trenger to merker på hver akse, med verdier</translation>
    </message>
    <message>
        <source>calibration needs both ends of the scale bar and one known point, with their values</source>
        <translation>kalibreringen trenger begge ender av målestokken og ett kjent punkt, med verdier</translation>
    </message>
    <message>
        <source>the tick labels cannot be read, because Tesseract 5 is not installed</source>
        <translation>tallene på aksene kan ikke leses, fordi Tesseract 5 ikke er installert</translation>
    </message>
    <message>
        <source>the tick labels cannot be read, because Tesseract&apos;s English data is not installed</source>
        <translation>tallene på aksene kan ikke leses, fordi Tesseracts engelske data ikke er installert</translation>
    </message>
    <message>
        <source>the station at x = %1 lies outside the profile, which runs from %2 to %3; check the spacing, and where the aft perpendicular is</source>
        <translation>spantet ved x = %1 ligger utenfor profilen, som går fra %2 til %3; kontroller avstanden, og hvor aktre perpendikulær er</translation>
    </message>
    <message>
        <source>the station at x = %1 reaches %2 below the profile</source>
        <translation>spantet ved x = %1 når %2 under profilen</translation>
    </message>
    <message>
        <source>no line joins these points: %1 % of the way has no ink of one colour. Give points on the line, and nearer to each other</source>
        <translation>ingen linje forbinder disse punktene: %1 % av veien har ikke blekk i én farge. Angi punkter på linjen, og nærmere hverandre</translation>
    </message>
    <message>
        <source>the trace leaves the curve for the grid near pixel %1,%2. Give more points on the curve</source>
        <translation>sporet går fra kurven over på rutenettet nær piksel %1,%2. Angi flere punkter på kurven</translation>
    </message>
    <message>
        <source>the trace turns sharply near pixel %1,%2; check it there</source>
        <translation>sporet svinger brått nær piksel %1,%2; kontroller det der</translation>
    </message>
    <message>
        <source>there is no line to follow at pixel %1,%2</source>
        <translation>det er ingen linje å følge ved piksel %1,%2</translation>
    </message>
    <message>
        <source>“%1” has no heel yet; type it</source>
        <translation>«%1» har ingen krengevinkel ennå; skriv den inn</translation>
    </message>
    <message>
        <source>the heel of a cross curve must be above 0° and at most 180°, not %1°</source>
        <translation>vinkelen til en krysskurve må være over 0° og høyst 180°, ikke %1°</translation>
    </message>
    <message>
        <source>there are two cross curves for %1°</source>
        <translation>det er to krysskurver for %1°</translation>
    </message>
    <message>
        <source>“%1” and “%2” show the same quantity; change one under “Shows”</source>
        <translation>«%1» og «%2» viser samme størrelse; endre den ene under «Viser»</translation>
    </message>
    <message>
        <source>at %1, the hydrostatic curve gives a KM of %2, but the first cross curve gives about %3; check the scales and the KG</source>
        <translation>ved %1 gir den hydrostatiske kurven en KM på %2, men den første krysskurven gir omtrent %3; kontroller skalaene og KG</translation>
    </message>
    <message>
        <source>KN is smaller at %1° than at %2°; check the heels of the curves, and the KG that they were drawn for</source>
        <translation>KN er mindre ved %1° enn ved %2°; kontroller kurvenes vinkler, og hvilken KG de er tegnet for</translation>
    </message>
    <message>
        <source>the traces for %1° and %2° run together at %3; check that each follows its own curve</source>
        <translation>sporene for %1° og %2° løper sammen ved %3; kontroller at hvert følger sin egen kurve</translation>
    </message>
    <message>
        <source>the curve for %1° runs only from %2 to %3</source>
        <translation>kurven for %1° går bare fra %2 til %3</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Verdi</translation>
    </message>
    <message>
        <source>a ship needs the cross curves of at least two heels</source>
        <translation>et skip trenger krysskurver for minst to vinkler</translation>
    </message>
    <message>
        <source>KM is drawn against the draught, so the curve of displacement is needed too</source>
        <translation>KM er tegnet mot dypgangen, så deplasementskurven trengs også</translation>
    </message>
    <message>
        <source>“%1” falls as the draught rises, so it cannot be the displacement</source>
        <translation>«%1» synker når dypgangen øker, så den kan ikke være deplasementet</translation>
    </message>
    <message>
        <source>the curves have no displacements in common; check their scales and units</source>
        <translation>kurvene har ingen deplasementer felles; kontroller skalaene og enhetene</translation>
    </message>
    <message>
        <source>the table runs only from %1 to %2, which all the curves cover</source>
        <translation>tabellen går bare fra %1 til %2, som alle kurvene dekker</translation>
    </message>
    <message>
        <source>the curve misses the origin by %1; the ship was assumed to have no list. Check the calibration</source>
        <translation>kurven bommer på origo med %1; skipet ble regnet som uten slagside. Kontroller kalibreringen</translation>
    </message>
    <message>
        <source>the curve ends at %1°; its x axis must be in degrees, not radians</source>
        <translation>kurven slutter ved %1°; x-aksen må være i grader, ikke radianer</translation>
    </message>
    <message>
        <source>± GZ</source>
        <translation>± GZ</translation>
    </message>
    <message>
        <source>± area</source>
        <translation>± areal</translation>
    </message>
    <message>
        <source>the curve doubles back at %1 = %2, so it is not a function of %1</source>
        <translation>kurven snur ved %1 = %2, så den er ikke en funksjon av %1</translation>
    </message>
    <message>
        <source>the line has only one value of %1</source>
        <translation>linjen har bare én verdi av %1</translation>
    </message>
    <message>
        <source>a step of %1 gives more than 10,000 rows</source>
        <translation>et steg på %1 gir mer enn 10 000 rader</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>The integral of the curve from the first row</source>
        <translation>Integralet av kurven fra første rad</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Til</translation>
    </message>
    <message>
        <source>The integral over the whole trace</source>
        <translation>Integralet over hele sporet</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maksimum</translation>
    </message>
    <message>
        <source>the hull would be upside down: its heights grow down the page, and it is widest at the bottom. Check the y values of the calibration points</source>
        <translation>skroget ville bli opp ned: høydene vokser nedover siden, og det er bredest i bunnen. Kontroller y-verdiene til kalibreringspunktene</translation>
    </message>
    <message>
        <source>the hull may be upside down; check that the y values of the calibration points grow towards the deck</source>
        <translation>skroget kan være opp ned; kontroller at y-verdiene til kalibreringspunktene vokser mot dekket</translation>
    </message>
    <message>
        <source>“%1” has no position yet; type its x, or the station spacing</source>
        <translation>«%1» har ingen posisjon ennå; skriv inn x, eller spanteavstanden</translation>
    </message>
    <message>
        <source>a draught of %1 is above the top of the hull, which is at %2</source>
        <translation>en dypgang på %1 er over toppen av skroget, som er ved %2</translation>
    </message>
    <message>
        <source>%1 %2 %3 is too near the limit for the scan to decide</source>
        <translation>%1 %2 %3 er for nær grensen til at skanningen kan avgjøre det</translation>
    </message>
    <message>
        <source>the outcome changes within the uncertainty of the scan</source>
        <translation>utfallet endrer seg innenfor skanningens usikkerhet</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farge</translation>
    </message>
    <message>
        <source>The colour of the line that is followed. Choose one if the trace takes the wrong line</source>
        <translation>Fargen på linjen som følges. Velg en hvis sporet tar feil linje</translation>
    </message>
    <message>
        <source>The colour of the line that is clicked</source>
        <translation>Fargen på linjen som klikkes</translation>
    </message>
    <message>
        <source>Colour %1</source>
        <translation>Farge %1</translation>
    </message>
    <message>
        <source>Example: GZ curve</source>
        <translation>Eksempel: GZ-kurve</translation>
    </message>
    <message>
        <source>Example: figure</source>
        <translation>Eksempel: figur</translation>
    </message>
    <message>
        <source>Choose a page</source>
        <translation>Velg en side</translation>
    </message>
    <message>
        <source>%1 has %2 pages.</source>
        <translation>%1 har %2 sider.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Side</translation>
    </message>
    <message>
        <source>Drawing the pages</source>
        <translation>Tegner sidene</translation>
    </message>
    <message>
        <source>Make hull from body plan</source>
        <translation>Lag skrog fra spanteriss</translation>
    </message>
    <message>
        <source>Make ship from cross curves</source>
        <translation>Lag skip fra krysskurver</translation>
    </message>
    <message>
        <source>Cross curves, drawn for KG %1</source>
        <translation>Krysskurver, tegnet for KG %1</translation>
    </message>
    <message>
        <source>The x axis is logarithmic.</source>
        <translation>X-aksen er logaritmisk.</translation>
    </message>
    <message>
        <source>The y axis is logarithmic.</source>
        <translation>Y-aksen er logaritmisk.</translation>
    </message>
    <message>
        <source>Each ± comes from the width of the line and from the calibration. It does not include errors in the drawing itself.</source>
        <translation>Hver ± kommer fra linjens bredde og fra kalibreringen. Den tar ikke med feil i selve tegningen.</translation>
    </message>
    <message>
        <source>the axes could not be read from the tick labels; give three points with --axis</source>
        <translation>aksene kunne ikke leses fra tallene på dem; angi tre punkter med --axis</translation>
    </message>
    <message>
        <source>the axes were read from the tick labels: x from %1 to %2, and y from %3 to %4</source>
        <translation>aksene ble lest fra tallene på dem: x fra %1 til %2, og y fra %3 til %4</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>the curve “%1” runs only from x = %2 to %3</source>
        <translation>kurven «%1» går bare fra x = %2 til %3</translation>
    </message>
    <message>
        <source>give --through or --trace for a curve, or one --inside for a closed figure</source>
        <translation>angi --through eller --trace for en kurve, eller én --inside for en lukket figur</translation>
    </message>
    <message>
        <source>a stability curve is one line; for several, give --kind curve or --kind cross-curves</source>
        <translation>en stabilitetskurve er én linje; for flere, angi --kind curve eller --kind cross-curves</translation>
    </message>
    <message>
        <source>each cross curve needs its heel: give --trace HEEL=PX,PY</source>
        <translation>hver krysskurve trenger sin vinkel: angi --trace VINKEL=PX,PY</translation>
    </message>
    <message>
        <source>--gm applies only to a stability curve</source>
        <translation>--gm gjelder bare en stabilitetskurve</translation>
    </message>
    <message>
        <source>--kg applies only to cross curves</source>
        <translation>--kg gjelder bare krysskurver</translation>
    </message>
    <message>
        <source>--log needs --axis; tick labels that are read show their own scale</source>
        <translation>--log trenger --axis; tall som leses fra aksene, viser selv skalaen</translation>
    </message>
    <message>
        <source>Trace a stability curve, cross curves, any other curve or a closed figure on an image</source>
        <translation>Spor en stabilitetskurve, krysskurver, en annen kurve eller en lukket figur på et bilde</translation>
    </message>
    <message>
        <source>A pixel and its values. Give three or more that are not in a line. Without any, the axes are read from the tick labels</source>
        <translation>En piksel og verdiene der. Angi tre eller flere som ikke ligger på linje. Uten noen leses aksene fra tallene på dem</translation>
    </message>
    <message>
        <source>The axes that are logarithmic</source>
        <translation>Aksene som er logaritmiske</translation>
    </message>
    <message>
        <source>What the lines are. The default is a stability curve</source>
        <translation>Hva linjene er. Standard er en stabilitetskurve</translation>
    </message>
    <message>
        <source>One curve, by one or more pixels on it. The label of a cross curve is its heel</source>
        <translation>Én kurve, ved én eller flere piksler på den. Navnet på en krysskurve er vinkelen</translation>
    </message>
    <message>
        <source>“%1” is not a label and pixels, such as 30=324,456/609,503</source>
        <translation>«%1» er ikke et navn og piksler, som 30=324,456/609,503</translation>
    </message>
    <message>
        <source>The x values for the rows. The default is round steps</source>
        <translation>X-verdiene for radene. Standard er runde steg</translation>
    </message>
    <message>
        <source>A pixel on the curve. One finds the whole curve; several, in order, guide it</source>
        <translation>En piksel på kurven. Én finner hele kurven; flere, i rekkefølge, leder sporet</translation>
    </message>
    <message>
        <source>The unit of the axis of GZ or KN. The default is m</source>
        <translation>Enheten på aksen for GZ eller KN. Standard er m</translation>
    </message>
    <message>
        <source>The KG that cross curves were drawn for. The default is 0, which gives KN</source>
        <translation>KG som krysskurvene er tegnet for. Standard er 0, som gir KN</translation>
    </message>
    <message>
        <source>the sheet has more than one scale, so its axes were not read; calibrate the one that you need</source>
        <translation>arket har mer enn én skala, så aksene ble ikke lest; kalibrer den du trenger</translation>
    </message>
    <message>
        <source>an axis seems to have a factor, “%1”, so the axes were not read; calibrate them with the true values</source>
        <translation>en akse ser ut til å ha en faktor, «%1», så aksene ble ikke lest; kalibrer dem med de virkelige verdiene</translation>
    </message>
    <message>
        <source>a trace lies outside the calibrated part of the image; check that the axes are its own</source>
        <translation>et spor ligger utenfor den kalibrerte delen av bildet; kontroller at aksene hører til det</translation>
    </message>
    <message>
        <source>the curve is drawn only to port; calibrate it with its heels and its righting levers positive</source>
        <translation>kurven er bare tegnet mot babord; kalibrer den med positive vinkler og positive rettende armer</translation>
    </message>
    <message>
        <source>the ship lists to port, so the maximum and the vanishing angle are for that side; the areas are to starboard</source>
        <translation>skipet har slagside mot babord, så maksimum og kantringsvinkelen gjelder den siden; arealene gjelder styrbord</translation>
    </message>
    <message>
        <source>the station at x = %1 ends far below the next; check that it is traced to the deck edge</source>
        <translation>spantet ved x = %1 slutter langt under det neste; kontroller at det er sporet til dekkskanten</translation>
    </message>
    <message>
        <source>the levers were read in %1; give --unit to change that</source>
        <translation>armene ble lest i %1; angi --unit for å endre det</translation>
    </message>
    <message>
        <source>layers or bodies in a file</source>
        <translation>lag eller legemer i en fil</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>deler</translation>
    </message>
    <message>
        <source>corners in an outline</source>
        <translation>hjørner i et omriss</translation>
    </message>
    <message>
        <source>the bodies could not be joined where their surfaces almost coincide; move one a little</source>
        <translation>legemene kunne ikke føyes sammen der flatene nesten faller sammen; flytt ett av dem litt</translation>
    </message>
    <message numerus="yes">
        <source>closed %n openings of smaller bodies, where they meet a larger one</source>
        <translation>
            <numerusform>lukket %n åpning i et mindre legeme, der det møter et større</numerusform>
            <numerusform>lukket %n åpninger i mindre legemer, der de møter et større</numerusform>
        </translation>
    </message>
    <message>
        <source>cut off the surfaces at y = 0, which they ran past by up to %1</source>
        <translation>kuttet flatene ved y = 0, som de gikk opptil %1 forbi</translation>
    </message>
    <message numerus="yes">
        <source>left out %n planes that are not joined to the hull</source>
        <translation>
            <numerusform>utelot %n plan som ikke henger sammen med skroget</numerusform>
            <numerusform>utelot %n plan som ikke henger sammen med skroget</numerusform>
        </translation>
    </message>
    <message>
        <source>cut off %1 of surface that ran past other surfaces</source>
        <translation>kuttet bort %1 flate som gikk forbi andre flater</translation>
    </message>
    <message>
        <source>the deducted parts leave nothing of the hull</source>
        <translation>delene som trekkes fra, lar ingenting bli igjen av skroget</translation>
    </message>
    <message>
        <source>the hull is in separate pieces along its length</source>
        <translation>skroget er i atskilte stykker langskips</translation>
    </message>
    <message>
        <source>the forward end must lie forward of the aft end</source>
        <translation>forkanten må ligge forenfor akterkanten</translation>
    </message>
    <message>
        <source>the breadth must be above zero</source>
        <translation>bredden må være over null</translation>
    </message>
    <message>
        <source>the top must lie above the bottom</source>
        <translation>overkanten må ligge over underkanten</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Kasse</translation>
    </message>
    <message>
        <source>Outline in plan</source>
        <translation>Omriss i plan</translation>
    </message>
    <message>
        <source>Outline in profile</source>
        <translation>Omriss i profil</translation>
    </message>
    <message>
        <source>Foil</source>
        <translation>Foil</translation>
    </message>
    <message>
        <source>Bulb</source>
        <translation>Bulb</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Sylinder</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Nett</translation>
    </message>
    <message>
        <source>Buoyant</source>
        <translation>Oppdrift</translation>
    </message>
    <message>
        <source>Deducted</source>
        <translation>Fradrag</translation>
    </message>
    <message>
        <source>Windage only</source>
        <translation>Bare vindfang</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Overkant</translation>
    </message>
    <message>
        <source>Aft end</source>
        <translation>Akterkant</translation>
    </message>
    <message>
        <source>Forward end</source>
        <translation>Forkant</translation>
    </message>
    <message>
        <source>the outline crosses itself near x = %1</source>
        <translation>omrisset krysser seg selv nær x = %1</translation>
    </message>
    <message>
        <source>the outline needs three corners or more that enclose an area</source>
        <translation>omrisset trenger minst tre hjørner som omslutter et areal</translation>
    </message>
    <message>
        <source>the taper must lie between 0.01 and 1</source>
        <translation>avsmalningen må ligge mellom 0,01 og 1</translation>
    </message>
    <message>
        <source>Deckhouse</source>
        <translation>Dekkshus</translation>
    </message>
    <message>
        <source>Forecastle</source>
        <translation>Bakk</translation>
    </message>
    <message>
        <source>Coaming</source>
        <translation>Lukekarm</translation>
    </message>
    <message>
        <source>Skeg</source>
        <translation>Skeg</translation>
    </message>
    <message>
        <source>Keel</source>
        <translation>Kjøl</translation>
    </message>
    <message>
        <source>Rudder</source>
        <translation>Ror</translation>
    </message>
    <message>
        <source>Cockpit</source>
        <translation>Cockpit</translation>
    </message>
    <message>
        <source>Thruster tunnel</source>
        <translation>Thrustertunnel</translation>
    </message>
    <message>
        <source>Mast</source>
        <translation>Mast</translation>
    </message>
    <message>
        <source>the hull stops at the waterline, z = %1, and the water rises over that</source>
        <translation>skroget slutter ved vannlinjen, z = %1, og vannet stiger over den</translation>
    </message>
    <message>
        <source>at a draught of %1 the figures are too low: %2</source>
        <translation>ved en dypgang på %1 er tallene for lave: %2</translation>
    </message>
    <message>
        <source>IGES and STEP need the program evolute-cad, which is missing; install Evolute again</source>
        <translation>IGES og STEP trenger programmet evolute-cad, som mangler; installer Evolute på nytt</translation>
    </message>
    <message>
        <source>the CAD library made no progress for %1 seconds, and was stopped</source>
        <translation>DAK-biblioteket kom ikke videre på %1 sekunder, og ble stoppet</translation>
    </message>
    <message>
        <source>no temporary folder could be made: %1</source>
        <translation>kunne ikke lage en midlertidig mappe: %1</translation>
    </message>
    <message>
        <source>the program evolute-cad did not start: %1</source>
        <translation>programmet evolute-cad startet ikke: %1</translation>
    </message>
    <message>
        <source>the CAD library crashed on this file</source>
        <translation>DAK-biblioteket krasjet på denne filen</translation>
    </message>
    <message>
        <source>this is not a whole %1 file</source>
        <translation>dette er ikke en hel %1-fil</translation>
    </message>
    <message>
        <source>the CAD library failed: %1</source>
        <translation>DAK-biblioteket feilet: %1</translation>
    </message>
    <message>
        <source>Surface %1</source>
        <translation>Flate %1</translation>
    </message>
    <message>
        <source>the file holds no surfaces that can be read; curves and points do not make a hull</source>
        <translation>filen har ingen flater som kan leses; kurver og punkter utgjør ikke et skrog</translation>
    </message>
    <message numerus="yes">
        <source>%n surfaces or other entities could not be read; check that no part of the hull is missing</source>
        <translation>
            <numerusform>%n flate eller annet element kunne ikke leses; kontroller at ingen del av skroget mangler</numerusform>
            <numerusform>%n flater eller andre elementer kunne ikke leses; kontroller at ingen del av skroget mangler</numerusform>
        </translation>
    </message>
    <message>
        <source>the surfaces could be tessellated only to within %1 % of the volume</source>
        <translation>flatene kunne bare deles i trekanter med et avvik på %1 % av volumet</translation>
    </message>
    <message>
        <source>this is a model of a recent DELFTship, which cannot be read here; export it from there as IGES, STL or offsets</source>
        <translation>dette er en modell fra en nyere DELFTship, som ikke kan leses her; eksporter den derfra som IGES, STL eller spantetabell</translation>
    </message>
    <message>
        <source>the model is from a FREE!ship newer than 5.0; save it in an older format</source>
        <translation>modellen er fra en FREE!ship som er nyere enn 5.0; lagre den i et eldre format</translation>
    </message>
    <message>
        <source>%1 should lie between %2 and %3</source>
        <translation>%1 skulle ligge mellom %2 og %3</translation>
    </message>
    <message>
        <source>the model is damaged at line %1: %2</source>
        <translation>modellen er skadet på linje %1: %2</translation>
    </message>
    <message>
        <source>the model is damaged at byte %1: %2</source>
        <translation>modellen er skadet ved byte %1: %2</translation>
    </message>
    <message>
        <source>the file is cut short</source>
        <translation>filen er avkortet</translation>
    </message>
    <message>
        <source>the file holds no surfaces</source>
        <translation>filen har ingen flater</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Lag %1</translation>
    </message>
    <message>
        <source>FREE!ship measures draughts from the lowest point of the hull, which is not at z = 0 in this model; --baseline keel does the same here</source>
        <translation>FREE!ship måler dypgang fra skrogets laveste punkt, som ikke ligger ved z = 0 i denne modellen; --baseline keel gjør det samme her</translation>
    </message>
    <message>
        <source>FREE!ship multiplies this model&apos;s volume by %1 for appendages; that factor is not used here</source>
        <translation>FREE!ship ganger volumet av denne modellen med %1 for vedheng; den faktoren brukes ikke her</translation>
    </message>
    <message>
        <source>the model gives the density of the water as %1, which is not used here</source>
        <translation>modellen oppgir vannets tetthet som %1, som ikke brukes her</translation>
    </message>
    <message>
        <source>export the hull from there as STEP, IGES, STL or OBJ</source>
        <translation>eksporter skroget derfra som STEP, IGES, STL eller OBJ</translation>
    </message>
    <message>
        <source>export its offsets from there as text, or its surface as IGES, STL or OBJ</source>
        <translation>eksporter spantetabellen derfra som tekst, eller flaten som IGES, STL eller OBJ</translation>
    </message>
    <message>
        <source>open it in a CAD program, and export the hull as STEP, IGES, STL or OBJ</source>
        <translation>åpne den i et DAK-program, og eksporter skroget som STEP, IGES, STL eller OBJ</translation>
    </message>
    <message>
        <source>the file gives two different units; convert it by itself first</source>
        <translation>filen oppgir to ulike enheter; konverter den for seg først</translation>
    </message>
    <message>
        <source>Body %1</source>
        <translation>Legeme %1</translation>
    </message>
    <message>
        <source>only meshes and CAD models can be joined into one ship; give any other file by itself</source>
        <translation>bare nett og DAK-modeller kan settes sammen til ett skip; oppgi andre filer alene</translation>
    </message>
    <message>
        <source>the file gives its unit both as %1 and as %2, so the ship is %3 or %4 long</source>
        <translation>filen oppgir enheten både som %1 og som %2, så skipet er %3 eller %4 langt</translation>
    </message>
    <message>
        <source>%1; give --unit to say which</source>
        <translation>%1; oppgi --unit for å si hvilken</translation>
    </message>
    <message>
        <source>%1; it is read in %2 unless you give --unit</source>
        <translation>%1; den leses i %2 hvis du ikke oppgir --unit</translation>
    </message>
    <message>
        <source>no layer is taken; choose with --layers from %1</source>
        <translation>ingen lag er tatt med; velg med --layers blant %1</translation>
    </message>
    <message>
        <source>left out what the file marks as hidden or as not for hydrostatics: %1. To change that, use --layers</source>
        <translation>utelot det som filen merker som skjult eller ikke for hydrostatikk: %1. Bruk --layers for å endre det</translation>
    </message>
    <message>
        <source>Attached bodies</source>
        <translation>Påsatte legemer</translation>
    </message>
    <message>
        <source>the hull has a flat top at the file&apos;s z = 0, which is taken as a watertight deck; if it is the waterline, give --top waterline</source>
        <translation>skroget har en flat topp ved filens z = 0, som regnes som et vanntett dekk; oppgi --top waterline hvis det er vannlinjen</translation>
    </message>
    <message>
        <source>the hull stops at the waterline, so GZ is given only at lesser draughts, and only until the water reaches its top; if that is a watertight deck, give --top deck</source>
        <translation>skroget slutter ved vannlinjen, så GZ gis bare ved mindre dypgang, og bare til vannet når toppen; oppgi --top deck hvis den er et vanntett dekk</translation>
    </message>
    <message>
        <source>the hull is much broader at the forward end than at the aft end; if its bow points the other way, give --forward -x</source>
        <translation>skroget er mye bredere forut enn akter; oppgi --forward -x hvis baugen peker den andre veien</translation>
    </message>
    <message>
        <source>there is no layer “%1”; the file has %2</source>
        <translation>det finnes ikke noe lag «%1»; filen har %2</translation>
    </message>
    <message>
        <source>%1. If that is a fitting, leave it out with --layers; the file has %2</source>
        <translation>%1. Hvis det er utstyr, utelat det med --layers; filen har %2</translation>
    </message>
    <message>
        <source>took these as watertight parts beside the hull, and counted what overlaps once: %1</source>
        <translation>tok disse som vanntette deler ved siden av skroget, og regnet det som overlapper, én gang: %1</translation>
    </message>
    <message>
        <source>the file ends before %1</source>
        <translation>filen slutter før %1</translation>
    </message>
    <message>
        <source>this line should hold %1</source>
        <translation>denne linjen skulle inneholde %1</translation>
    </message>
    <message>
        <source>a symmetry flag must be 0 or 1, not %1</source>
        <translation>et symmetriflagg må være 0 eller 1, ikke %1</translation>
    </message>
    <message>
        <source>the file says that it holds one side of %1 = 0, but it has panels on both; correct its symmetry flag</source>
        <translation>filen sier at den har én side av %1 = 0, men har paneler på begge; rett symmetriflagget</translation>
    </message>
    <message>
        <source>the length scale and gravity</source>
        <translation>lengdeskalaen og tyngdeakselerasjonen</translation>
    </message>
    <message>
        <source>the two symmetry flags</source>
        <translation>de to symmetriflaggene</translation>
    </message>
    <message>
        <source>the number of panels</source>
        <translation>antallet paneler</translation>
    </message>
    <message>
        <source>this is a higher-order geometry; export it as low-order panels</source>
        <translation>dette er en geometri av høyere orden; eksporter den som paneler av lav orden</translation>
    </message>
    <message>
        <source>the file announces %1 panels, but holds only %2</source>
        <translation>filen varsler %1 paneler, men har bare %2</translation>
    </message>
    <message numerus="yes">
        <source>left out %n numbers after the last of the announced panels</source>
        <translation>
            <numerusform>utelot %n tall etter det siste av de varslede panelene</numerusform>
            <numerusform>utelot %n tall etter det siste av de varslede panelene</numerusform>
        </translation>
    </message>
    <message>
        <source>the file gives gravity as %1, which does not tell its unit of length; metres are used unless you give --unit</source>
        <translation>filen oppgir tyngdeakselerasjonen som %1, som ikke viser lengdeenheten; meter brukes hvis du ikke oppgir --unit</translation>
    </message>
    <message>
        <source>a 2 and the symmetry flag</source>
        <translation>et 2-tall og symmetriflagget</translation>
    </message>
    <message>
        <source>a node&apos;s number, x, y and z</source>
        <translation>et nodenummer, x, y og z</translation>
    </message>
    <message>
        <source>node %1 should come next, not %2</source>
        <translation>node %1 skulle komme nå, ikke %2</translation>
    </message>
    <message>
        <source>a panel&apos;s four nodes, or the zeros that end the list</source>
        <translation>de fire nodene i et panel, eller nullene som avslutter listen</translation>
    </message>
    <message>
        <source>the hull is clear of the water</source>
        <translation>skroget er klar av vannet</translation>
    </message>
    <message>
        <source>this is not a PLY file: it does not begin with “ply”</source>
        <translation>dette er ikke en PLY-fil: den begynner ikke med «ply»</translation>
    </message>
    <message>
        <source>the header names no known format</source>
        <translation>filhodet nevner ikke noe kjent format</translation>
    </message>
    <message>
        <source>“%1” is not a type of number</source>
        <translation>«%1» er ikke en talltype</translation>
    </message>
    <message>
        <source>vertex %1 does not have three usable coordinates</source>
        <translation>hjørne %1 har ikke tre brukbare koordinater</translation>
    </message>
    <message>
        <source>the file has no faces; a cloud of points must be meshed first</source>
        <translation>filen har ingen flater; en punktsky må gjøres om til et nett først</translation>
    </message>
    <message>
        <source>face %1 does not name three or more of the %2 vertices</source>
        <translation>flate %1 nevner ikke tre eller flere av de %2 hjørnene</translation>
    </message>
    <message>
        <source>a transform needs 12 numbers</source>
        <translation>en transformasjon trenger 12 tall</translation>
    </message>
    <message>
        <source>“%1” is not a unit of length</source>
        <translation>«%1» er ikke en lengdeenhet</translation>
    </message>
    <message>
        <source>a triangle names a vertex that the object does not have</source>
        <translation>en trekant nevner et hjørne som objektet ikke har</translation>
    </message>
    <message>
        <source>the package lacks its model, %1</source>
        <translation>pakken mangler modellen sin, %1</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, linje %2</translation>
    </message>
    <message>
        <source>the package lacks object %1</source>
        <translation>pakken mangler objekt %1</translation>
    </message>
    <message>
        <source>object %1 is a component of itself</source>
        <translation>objekt %1 er en komponent av seg selv</translation>
    </message>
    <message>
        <source>this is not a 3MF package</source>
        <translation>dette er ikke en 3MF-pakke</translation>
    </message>
    <message>
        <source>the file is damaged or cut short</source>
        <translation>filen er skadet eller avkortet</translation>
    </message>
    <message>
        <source>the file is damaged in %1</source>
        <translation>filen er skadet i %1</translation>
    </message>
    <message>
        <source>Wheelhouse</source>
        <translation>Styrehus</translation>
    </message>
    <message>
        <source>Coachroof</source>
        <translation>Ruff</translation>
    </message>
    <message>
        <source>the surfaces of “%1” enclose a volume that differs by %2 %</source>
        <translation>flatene til «%1» omslutter et volum som avviker med %2 %</translation>
    </message>
    <message>
        <source>no surfaces can be fitted to “%1”: %2. Export the ship as STL or OBJ</source>
        <translation>ingen flater kan tilpasses «%1»: %2. Eksporter skipet som STL eller OBJ</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Skrog</translation>
    </message>
    <message>
        <source>each part is a body of its own, which overlaps the hull; another program must unite them, and subtract those that are named as deducted</source>
        <translation>hver del er et eget legeme som overlapper skroget; et annet program må forene dem, og trekke fra dem som har «deducted» i navnet</translation>
    </message>
    <message>
        <source>the panels are those under water at a draught of %1, a heel of %2° and a trim of %3°</source>
        <translation>panelene er de som er under vann ved en dypgang på %1, en krengning på %2° og en trim på %3°</translation>
    </message>
    <message>
        <source>the hull stops at the waterline, but in this file its top looks like a deck</source>
        <translation>skroget slutter ved vannlinjen, men i denne filen ser toppen ut som et dekk</translation>
    </message>
    <message>
        <source>a table of offsets holds the hull without its parts</source>
        <translation>en spantetabell inneholder skroget uten delene</translation>
    </message>
    <message>
        <source>the extension must name a format: .evolute, .csv, .xlsx, .stl, .obj, .igs, .stp, .gf, .gdf, .dxf, .svg or .pdf</source>
        <translation>filendelsen må angi et format: .evolute, .csv, .xlsx, .stl, .obj, .igs, .stp, .gf, .gdf, .dxf, .svg eller .pdf</translation>
    </message>
    <message>
        <source>%1: length %2, breadth %3, depth %4, draught %5</source>
        <translation>%1: lengde %2, bredde %3, dybde %4, dypgang %5</translation>
    </message>
    <message>
        <source>DWL</source>
        <translation>KVL</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>WL %1</source>
        <translation>VL %1</translation>
    </message>
    <message>
        <source>B %1</source>
        <translation>S %1</translation>
    </message>
    <message>
        <source>CL</source>
        <translation>CL</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Half-breadth plan</source>
        <translation>Vannlinjeriss</translation>
    </message>
    <message>
        <source>Moulded breadth</source>
        <translation>Bredde på spant</translation>
    </message>
    <message>
        <source>Moulded depth</source>
        <translation>Dybde i riss</translation>
    </message>
    <message>
        <source>Block coefficient</source>
        <translation>Blokkoeffisient</translation>
    </message>
    <message>
        <source>Station spacing</source>
        <translation>Spanteavstand</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Tegning</translation>
    </message>
    <message>
        <source>1:%1 on A3</source>
        <translation>1:%1 på A3</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Enheter</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fot</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Program</translation>
    </message>
    <message>
        <source>the hull stops at the waterline, z = %1, so it has no GZ at a draught of %2; that needs the hull up to its deck</source>
        <translation>skroget slutter ved vannlinjen, z = %1, så det har ingen GZ ved en dypgang på %2; til det trengs skroget opp til dekket</translation>
    </message>
    <message>
        <source>%1 at %2° of heel</source>
        <translation>%1 ved %2° krengning</translation>
    </message>
    <message>
        <source>The hull stops at the waterline</source>
        <translation>Skroget slutter ved vannlinjen</translation>
    </message>
    <message>
        <source>Its flat top is no deck, so GZ is given only until the water reaches it</source>
        <translation>Den flate toppen er ikke et dekk, så GZ gis bare til vannet når den</translation>
    </message>
    <message>
        <source>“Layers and bodies”</source>
        <translation>«Lag og legemer»</translation>
    </message>
    <message>
        <source>the top as “a deck”</source>
        <translation>toppen som «et dekk»</translation>
    </message>
    <message>
        <source>the top as “the waterline”</source>
        <translation>toppen som «vannlinjen»</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Legg til en del</translation>
    </message>
    <message>
        <source>Meshes and CAD models (%1)</source>
        <translation>Nett og DAK-modeller (%1)</translation>
    </message>
    <message>
        <source>Reading the part</source>
        <translation>Leser delen</translation>
    </message>
    <message>
        <source>%1 is not a mesh</source>
        <translation>%1 er ikke et nett</translation>
    </message>
    <message>
        <source>The file to write: .evolute; offsets as .csv or .xlsx; the surface as .stl, .obj, .igs, .stp or .gf; the wetted hull as .gdf; the lines plan as .dxf, .svg or .pdf</source>
        <translation>Filen som skrives: .evolute; spantetabell som .csv eller .xlsx; flaten som .stl, .obj, .igs, .stp eller .gf; det våte skroget som .gdf; linjetegningen som .dxf, .svg eller .pdf</translation>
    </message>
    <message>
        <source>The design draught, at which a .gdf file is cut at level keel. Without it, a project floats in its own condition</source>
        <translation>Konstruksjonsdypgangen, der en .gdf-fil kuttes på rett kjøl. Uten den flyter et prosjekt i sin egen kondisjon</translation>
    </message>
    <message>
        <source>A project, a table of offsets, meshes, CAD models, or a table of KN or GZ</source>
        <translation>Et prosjekt, en spantetabell, nett, DAK-modeller eller en tabell over KN eller GZ</translation>
    </message>
    <message>
        <source>A project, a table of offsets, a GHS file, or one or more meshes or CAD models</source>
        <translation>Et prosjekt, en spantetabell, en GHS-fil, eller ett eller flere nett eller DAK-modeller</translation>
    </message>
    <message>
        <source>The layers or bodies to take, by name or number, such as hull,deck</source>
        <translation>Lagene eller legemene som tas med, ved navn eller nummer, for eksempel hull,deck</translation>
    </message>
    <message>
        <source>Whether the top of the mesh is a watertight deck, or the waterline at which it stops</source>
        <translation>Om toppen av nettet er et vanntett dekk eller vannlinjen der det slutter</translation>
    </message>
    <message>
        <source>this is not a FREE!ship model; if it is from DELFTship, export it from there as IGES, STL or offsets</source>
        <translation>dette er ikke en FREE!ship-modell; hvis den er fra DELFTship, eksporter den derfra som IGES, STL eller spantetabell</translation>
    </message>
    <message>
        <source>a scan with a logarithmic axis is no lines plan</source>
        <translation>en skanning med logaritmisk akse er ingen linjetegning</translation>
    </message>
    <message>
        <source>these points cannot make up for the change in displacement; select more of the hull under water, or let the displacement change</source>
        <translation>disse punktene kan ikke veie opp for endringen i deplasement; velg mer av skroget under vann, eller la deplasementet endres</translation>
    </message>
    <message>
        <source>that would make the hull cross itself</source>
        <translation>det ville få skroget til å krysse seg selv</translation>
    </message>
    <message>
        <source>a chine must lie between the keel and the sheer</source>
        <translation>et knekk må ligge mellom kjølen og springet</translation>
    </message>
    <message>
        <source>there is no room for a chine between these lines</source>
        <translation>det er ikke plass til et knekk mellom disse linjene</translation>
    </message>
    <message>
        <source>only a chine can be removed</source>
        <translation>bare et knekk kan fjernes</translation>
    </message>
    <message>
        <source>a smooth line through these handles would make the hull cross itself; add a handle where the line bends sharply</source>
        <translation>en glatt linje gjennom disse håndtakene ville få skroget til å krysse seg selv; legg til et håndtak der linjen bøyer skarpt</translation>
    </message>
    <message>
        <source>Chine</source>
        <translation>Knekklinje</translation>
    </message>
    <message>
        <source>Chine %1</source>
        <translation>Knekklinje %1</translation>
    </message>
    <message>
        <source>Keel and stem</source>
        <translation>Kjøl og stevn</translation>
    </message>
    <message>
        <source>Sheer</source>
        <translation>Spring</translation>
    </message>
    <message>
        <source>Deadrise</source>
        <translation>Bunnreis</translation>
    </message>
    <message>
        <source>Flare</source>
        <translation>Utfall</translation>
    </message>
    <message>
        <source>Bilge radius</source>
        <translation>Slagradius</translation>
    </message>
    <message>
        <source>the station at x = %1 does not have this figure</source>
        <translation>spantet ved x = %1 har ikke denne størrelsen</translation>
    </message>
    <message>
        <source>that is out of reach at x = %1, where the nearest possible is %2</source>
        <translation>det kan ikke nås ved x = %1, der det nærmeste mulige er %2</translation>
    </message>
    <message>
        <source>the rake of the transom must lie between −70° and 70°</source>
        <translation>akterspeilets fall må ligge mellom −70° og 70°</translation>
    </message>
    <message>
        <source>with a rake of %1° the transom would reach forward of amidships</source>
        <translation>med et fall på %1° ville akterspeilet nå forenfor midtskips</translation>
    </message>
    <message>
        <source>the draught must lie between the keel, at %1, and the deck edge, at %2</source>
        <translation>dypgangen må ligge mellom kjølen, ved %1, og dekkskanten, ved %2</translation>
    </message>
    <message>
        <source>the hull has no %1 at this draught</source>
        <translation>skroget har ingen %1 ved denne dypgangen</translation>
    </message>
    <message>
        <source>the target for %1 must be above zero</source>
        <translation>målet for %1 må være større enn null</translation>
    </message>
    <message>
        <source>%1 %2 in place of %3</source>
        <translation>%1 %2 i stedet for %3</translation>
    </message>
    <message>
        <source>the targets are out of reach at this breadth; the nearest hull has %1</source>
        <translation>målene kan ikke nås med denne bredden; det nærmeste skroget har %1</translation>
    </message>
    <message>
        <source>the targets are out of reach; the nearest hull has %1</source>
        <translation>målene kan ikke nås; det nærmeste skroget har %1</translation>
    </message>
    <message>
        <source>Wells</source>
        <translation>Brønner</translation>
    </message>
    <message>
        <source>deducted these parts from the hull: %1</source>
        <translation>trakk disse delene fra skroget: %1</translation>
    </message>
    <message>
        <source>Depth from the keel</source>
        <translation>Dybde fra kjølen</translation>
    </message>
    <message>
        <source>Draught from the keel</source>
        <translation>Dypgang fra kjølen</translation>
    </message>
    <message>
        <source>a list in which just one variant has no hull of its own</source>
        <translation>en liste der nøyaktig én variant er uten eget skrog</translation>
    </message>
    <message>
        <source>this type of hull has no chine that ends on the stem</source>
        <translation>denne skrogtypen har ingen knekklinje som ender i stevnen</translation>
    </message>
    <message>
        <source>Sheer at the bow</source>
        <translation>Spring forut</translation>
    </message>
    <message>
        <source>How much higher the sheer is at the bow than amidships</source>
        <translation>Hvor mye høyere springet er forut enn midtskips</translation>
    </message>
    <message>
        <source>Transom rake</source>
        <translation>Akterspeilets fall</translation>
    </message>
    <message>
        <source>From the vertical; positive if the top of the transom is further aft than its foot</source>
        <translation>Fra loddlinjen; positivt når toppen av akterspeilet er lenger akter enn foten</translation>
    </message>
    <message>
        <source>Chine at the stem</source>
        <translation>Knekk ved stevnen</translation>
    </message>
    <message>
        <source>The height above the baseline at which the chine meets the stem</source>
        <translation>Høyden over basislinjen der knekklinjen møter stevnen</translation>
    </message>
    <message>
        <source>a variant needs a name</source>
        <translation>en variant må ha et navn</translation>
    </message>
    <message>
        <source>there is already a variant named “%1”</source>
        <translation>det finnes allerede en variant som heter «%1»</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Opprinnelig</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <translation>Variant %1</translation>
    </message>
    <message>
        <source>“%1” has no margin to improve: %2</source>
        <translation>«%1» har ingen margin å forbedre: %2</translation>
    </message>
    <message>
        <source>GZ is still rising where the curve ends, so the true maximum is greater than that given</source>
        <translation>GZ stiger fortsatt der kurven slutter, så det virkelige maksimum er større enn det oppgitte</translation>
    </message>
    <message>
        <source>Where volume helps: %1</source>
        <translation>Hvor volum hjelper: %1</translation>
    </message>
    <message>
        <source>Shaded</source>
        <translation>Skyggelagt</translation>
    </message>
    <message>
        <source>Zebra stripes</source>
        <translation>Sebrastriper</translation>
    </message>
    <message>
        <source>Gaussian curvature</source>
        <translation>Gaussisk krumning</translation>
    </message>
    <message>
        <source>GZ at the marked heel</source>
        <translation>GZ ved den markerte krengningen</translation>
    </message>
    <message>
        <source>On a fair surface the stripes run without a kink.</source>
        <translation>På en glatt flate går stripene uten knekk.</translation>
    </message>
    <message>
        <source>A flat plate bends only to the pale areas.</source>
        <translation>En plan plate kan bare bøyes til de lyse områdene.</translation>
    </message>
    <message>
        <source>Saddle %1</source>
        <translation>Sal %1</translation>
    </message>
    <message>
        <source>Dome %1</source>
        <translation>Kuppel %1</translation>
    </message>
    <message>
        <source>GZ at %1</source>
        <translation>GZ ved %1</translation>
    </message>
    <message>
        <source>the margin</source>
        <translation>marginen</translation>
    </message>
    <message>
        <source>No bulge changes %1.</source>
        <translation>Ingen utbuling endrer %1.</translation>
    </message>
    <message>
        <source>What a bulge of 1 %1 adds to %2</source>
        <translation>Hva en utbuling på 1 %1 legger til %2</translation>
    </message>
    <message>
        <source>Smooths the offsets round the stations and along the hull. Knuckles stay sharp.</source>
        <translation>Glatter ut punktene rundt spantene og langs skroget. Knekk forblir skarpe.</translation>
    </message>
    <message numerus="yes">
        <source>%n selected points</source>
        <translation>
            <numerusform>%n valgt punkt</numerusform>
            <numerusform>%n valgte punkter</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole hull</source>
        <translation>Hele skroget</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Spant %1</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkter</translation>
    </message>
    <message>
        <source>Keep the displacement at the design draught</source>
        <translation>Behold deplasementet ved konstruksjonsdypgangen</translation>
    </message>
    <message>
        <source>Move the points</source>
        <translation>Flytt punktene</translation>
    </message>
    <message>
        <source>Type the new place of point %1 on station %2. Other selected points move as far, and a soft drag takes the neighbours along.</source>
        <translation>Skriv den nye plasseringen av punkt %1 på spant %2. Andre valgte punkter flyttes like langt, og myk dragning tar naboene med.</translation>
    </message>
    <message>
        <source>the locks cannot hold through that move: %1</source>
        <translation>låsene kan ikke holde gjennom den flyttingen: %1</translation>
    </message>
    <message>
        <source>The move stopped where the hull would cross itself, the centreline or the next handle.</source>
        <translation>Flyttingen stanset der skroget ville krysse seg selv, senterlinjen eller neste håndtak.</translation>
    </message>
    <message>
        <source>The scan “%1” cannot be shown: %2.</source>
        <translation>Skanningen «%1» kan ikke vises: %2.</translation>
    </message>
    <message>
        <source>Scan behind a view</source>
        <translation>Skanning bak et riss</translation>
    </message>
    <message>
        <source>The project has no scan. Open a lines plan on the Digitizer page and calibrate it first.</source>
        <translation>Prosjektet har ingen skanning. Åpne først en linjetegning på siden Digitalisering, og kalibrer den.</translation>
    </message>
    <message>
        <source>Lays a calibrated scan from the Digitizer behind a view. One sheet can serve all three views, each with its own origin.</source>
        <translation>Legger en kalibrert skanning fra Digitalisering bak et riss. Ett ark kan brukes til alle tre riss, hvert med sitt origo.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Visning</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ingen</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Skanning</translation>
    </message>
    <message>
        <source>Where the zero of this view lies on the axes of the scan&apos;s calibration</source>
        <translation>Hvor nullpunktet i dette risset ligger på aksene i skanningens kalibrering</translation>
    </message>
    <message>
        <source>Origin, horizontal</source>
        <translation>Origo, vannrett</translation>
    </message>
    <message>
        <source>Origin, vertical</source>
        <translation>Origo, loddrett</translation>
    </message>
    <message>
        <source>Mirror left and right</source>
        <translation>Speil venstre og høyre</translation>
    </message>
    <message>
        <source>Mirror top and bottom</source>
        <translation>Speil opp og ned</translation>
    </message>
    <message>
        <source>The stern is cut off by a transom with a rake of %1. The offsets run on to the first station.</source>
        <translation>Hekken er kuttet av et akterspeil med et fall på %1. Spantetabellen fortsetter til det første spantet.</translation>
    </message>
    <message>
        <source>Drawing the lines</source>
        <translation>Tegner linjene</translation>
    </message>
    <message>
        <source>Between perpendiculars</source>
        <translation>Mellom perpendikulærene</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>Over alt</translation>
    </message>
    <message>
        <source>Length is measured</source>
        <translation>Lengden måles</translation>
    </message>
    <message>
        <source>any</source>
        <translation>fritt</translation>
    </message>
    <message>
        <source>Dimensions that you have not typed follow the length in proportion.</source>
        <translation>Mål som du ikke har skrevet inn, følger lengden proporsjonalt.</translation>
    </message>
    <message>
        <source>Change a hull as little as will meet targets</source>
        <translation>Endre et skrog så lite som mulig for å nå mål</translation>
    </message>
    <message>
        <source>At which the targets hold. The default is a project&apos;s design draught</source>
        <translation>Der målene gjelder. Standard er prosjektets konstruksjonsdypgang</translation>
    </message>
    <message>
        <source>Leave the greatest breadth as it is</source>
        <translation>La største bredde være som den er</translation>
    </message>
    <message>
        <source>give a target: --displacement, --lcb, --cp or --kmt</source>
        <translation>oppgi et mål: --displacement, --lcb, --cp eller --kmt</translation>
    </message>
    <message>
        <source>give --draft, at which the targets are to hold</source>
        <translation>oppgi --draft, der målene skal gjelde</translation>
    </message>
    <message>
        <source>Target: the displacement at that draught</source>
        <translation>Mål: deplasementet ved den dypgangen</translation>
    </message>
    <message>
        <source>Target: the longitudinal centre of buoyancy, forward of x = 0</source>
        <translation>Mål: langskips oppdriftssenter, forenfor x = 0</translation>
    </message>
    <message>
        <source>Target: the prismatic coefficient</source>
        <translation>Mål: den prismatiske koeffisienten</translation>
    </message>
    <message>
        <source>Target: the height of the transverse metacentre above the baseline</source>
        <translation>Mål: høyden av tverrskips metasenter over basislinjen</translation>
    </message>
    <message>
        <source>To hold what is locked, the rest of the hull moved by up to %1.</source>
        <translation>For å holde det som er låst, ble resten av skroget flyttet inntil %1.</translation>
    </message>
    <message>
        <source>the displacement has changed from %1 to %2; give --displacement to hold it</source>
        <translation>deplasementet er endret fra %1 til %2; oppgi --displacement for å holde det</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>Mot høyre</translation>
    </message>
    <message>
        <source>Forward of midships</source>
        <translation>Foran midtskips</translation>
    </message>
    <message>
        <source>Bulkheads</source>
        <translation>Skott</translation>
    </message>
    <message>
        <source>Tank breadth</source>
        <translation>Tankbredde</translation>
    </message>
    <message>
        <source>Tank length</source>
        <translation>Tanklengde</translation>
    </message>
    <message>
        <source>Derrick head</source>
        <translation>Bomnokk</translation>
    </message>
    <message>
        <source>Rope</source>
        <translation>Tau</translation>
    </message>
    <message>
        <source>Compartment length</source>
        <translation>Romlengde</translation>
    </message>
    <message>
        <source>Ballast height</source>
        <translation>Ballasthøyde</translation>
    </message>
    <message>
        <source>Wind lever</source>
        <translation>Vindarm</translation>
    </message>
    <message>
        <source>Steady heel</source>
        <translation>Statisk krengning</translation>
    </message>
    <message>
        <source>Heel in the gust</source>
        <translation>Krengning i kastet</translation>
    </message>
    <message>
        <source>Area a</source>
        <translation>Areal a</translation>
    </message>
    <message>
        <source>Area b</source>
        <translation>Areal b</translation>
    </message>
    <message>
        <source>The gust capsizes the barge.</source>
        <translation>Vindkastet kantrer lekteren.</translation>
    </message>
    <message>
        <source>Even a steady wind capsizes the barge.</source>
        <translation>Selv stø vind kantrer lekteren.</translation>
    </message>
    <message>
        <source>Heeling moment</source>
        <translation>Krengende moment</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Utslag</translation>
    </message>
    <message>
        <source>GM₀ measured</source>
        <translation>Målt GM₀</translation>
    </message>
    <message>
        <source>KG measured</source>
        <translation>Målt KG</translation>
    </message>
    <message>
        <source>From form</source>
        <translation>Fra form</translation>
    </message>
    <message>
        <source>From weight</source>
        <translation>Fra vekt</translation>
    </message>
    <message>
        <source>With the liquid frozen</source>
        <translation>Med væsken frosset</translation>
    </message>
    <message>
        <source>Without the weight</source>
        <translation>Uten vekten</translation>
    </message>
    <message>
        <source>With the weight amidships on deck</source>
        <translation>Med vekten midt på dekket</translation>
    </message>
    <message>
        <source>the tank is longer than the barge</source>
        <translation>tanken er lengre enn lekteren</translation>
    </message>
    <message>
        <source>the liquid weighs more than the barge displaces at this draught</source>
        <translation>væsken veier mer enn lekteren fortrenger ved denne dypgangen</translation>
    </message>
    <message>
        <source>the barge sinks</source>
        <translation>lekteren synker</translation>
    </message>
    <message>
        <source>the weight is more than the barge displaces at this draught</source>
        <translation>vekten er større enn det lekteren fortrenger ved denne dypgangen</translation>
    </message>
    <message>
        <source>The barge capsizes.</source>
        <translation>Lekteren kantrer.</translation>
    </message>
    <message>
        <source>New draught</source>
        <translation>Ny dypgang</translation>
    </message>
    <message>
        <source>BM₀</source>
        <translation>BM₀</translation>
    </message>
    <message>
        <source>New KG</source>
        <translation>Ny KG</translation>
    </message>
    <message>
        <source>Rise of G</source>
        <translation>Stigning av G</translation>
    </message>
    <message>
        <source>Shift of G</source>
        <translation>Flytting av G</translation>
    </message>
    <message>
        <source>GM₀</source>
        <translation>GM₀</translation>
    </message>
    <message>
        <source>GM₀ solid</source>
        <translation>GM₀ fast</translation>
    </message>
    <message>
        <source>the compartment must be shorter than the barge</source>
        <translation>rommet må være kortere enn lekteren</translation>
    </message>
    <message>
        <source>Waterplane area</source>
        <translation>Vannplanareal</translation>
    </message>
    <message>
        <source>Sinkage at F</source>
        <translation>Nedsynking ved F</translation>
    </message>
    <message>
        <source>Flood water</source>
        <translation>Innstrømmet vann</translation>
    </message>
    <message>
        <source>Trim by the bow</source>
        <translation>Forlig trim</translation>
    </message>
    <message>
        <source>Δ·GM₀</source>
        <translation>Δ·GM₀</translation>
    </message>
    <message>
        <source>GM₀ is negative, so the barge would not stay upright.</source>
        <translation>GM₀ er negativ, så lekteren ville ikke stått opprett.</translation>
    </message>
    <message>
        <source>The deck is under water.</source>
        <translation>Dekket er under vann.</translation>
    </message>
    <message>
        <source>GMt</source>
        <translation>GMt</translation>
    </message>
    <message>
        <source>d/2 + Il / (Aw·d) − KG, for that hull</source>
        <translation>d/2 + Il / (Aw·d) − KG, for det skroget</translation>
    </message>
    <message>
        <source>“%1” cannot be varied</source>
        <translation>«%1» kan ikke varieres</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>steg %1</translation>
    </message>
    <message>
        <source>with these figures, “%1” does not exist</source>
        <translation>med disse tallene finnes ikke «%1»</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervaller</translation>
    </message>
    <message>
        <source>the slider “%1” is not one of %2</source>
        <translation>glideren «%1» er ikke en av %2</translation>
    </message>
    <message>
        <source>BMφ</source>
        <translation>BMφ</translation>
    </message>
    <message>
        <source>GMφ</source>
        <translation>GMφ</translation>
    </message>
    <message>
        <source>Heel at rest</source>
        <translation>Krengning i ro</translation>
    </message>
    <message>
        <source>the midship draught is %1 from the mean of the ends, which is more than a hull bends; check the draughts</source>
        <translation>dypgangen midtskips avviker %1 fra snittet av endene, og det er mer enn et skrog bøyer seg; kontroller dypgangene</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>et helt tall</translation>
    </message>
    <message>
        <source>the key of a number</source>
        <translation>nøkkelen til et tall</translation>
    </message>
    <message>
        <source>two choices or more</source>
        <translation>to valg eller flere</translation>
    </message>
    <message>
        <source>a least value, a greatest and a positive step, from %1 to %2</source>
        <translation>en minste verdi, en største og et positivt steg, fra %1 til %2</translation>
    </message>
    <message>
        <source>it is not a file of coastlines</source>
        <translation>det er ikke en fil med kystlinjer</translation>
    </message>
    <message>
        <source>there is no file for the current, so the water is still, and the land is that of coastlines which are good to about a kilometre</source>
        <translation>det er ingen fil for strømmen, så vannet står stille, og landet følger kystlinjer som er nøyaktige til omtrent en kilometer</translation>
    </message>
    <message>
        <source>there is no file for the current, and the coastlines (gmt-gshhg-low) are not installed, so the water is still and has no land</source>
        <translation>det er ingen fil for strømmen, og kystlinjene (gmt-gshhg-low) er ikke installert, så vannet står stille og har ikke noe land</translation>
    </message>
    <message>
        <source>the start, %1, is on land by the coastlines; move it a little out to sea</source>
        <translation>starten, %1, er på land ifølge kystlinjene; flytt den litt ut i sjøen</translation>
    </message>
    <message>
        <source>the destination is on land by the coastlines</source>
        <translation>målet er på land ifølge kystlinjene</translation>
    </message>
    <message>
        <source>Up to %1, from the apex</source>
        <translation>Opp til %1, fra spissen</translation>
    </message>
    <message>
        <source>Both are then enlarged by %1 about the centroid of the missing tip.</source>
        <translation>Begge forstørres så med %1 om tyngdepunktet til spissen som mangler.</translation>
    </message>
    <message>
        <source>As φ tends to zero, v·g₁g₂ tends to I·φ, so BM₀ = I/∇ = %1</source>
        <translation>Når φ går mot null, går v·g₁g₂ mot I·φ, så BM₀ = I/∇ = %1</translation>
    </message>
    <message>
        <source>GM₀ at one radian</source>
        <translation>GM₀ ved én radian</translation>
    </message>
    <message>
        <source>How far M is above G when the body is upright</source>
        <translation>Hvor høyt M er over G når legemet står opprett</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Vann</translation>
    </message>
    <message>
        <source>By added weight</source>
        <translation>Som tillagt vekt</translation>
    </message>
    <message>
        <source>Count the flood water as cargo, in place of the compartment as lost buoyancy</source>
        <translation>Regn det innstrømmede vannet som last, i stedet for rommet som tapt oppdrift</translation>
    </message>
    <message>
        <source>Change the method</source>
        <translation>Endre metoden</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Før</translation>
    </message>
    <message>
        <source>In a steady wind</source>
        <translation>I stø vind</translation>
    </message>
    <message>
        <source>It acts here</source>
        <translation>Den virker her</translation>
    </message>
    <message>
        <source>Midships</source>
        <translation>Midtskips</translation>
    </message>
    <message>
        <source>Waterplane</source>
        <translation>Vannplan</translation>
    </message>
    <message>
        <source>M₀</source>
        <translation>M₀</translation>
    </message>
    <message>
        <source>G₀</source>
        <translation>G₀</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Slipp</translation>
    </message>
    <message>
        <source>Let the barge find its own heel</source>
        <translation>La lekteren finne sin egen krengning</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagram</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Dra</translation>
    </message>
    <message>
        <source>Upright waterline</source>
        <translation>Opprett vannlinje</translation>
    </message>
    <message>
        <source>the GIF could not be made</source>
        <translation>GIF-filen kunne ikke lages</translation>
    </message>
    <message>
        <source>Export a hand-out</source>
        <translation>Eksporter et støtteark</translation>
    </message>
    <message>
        <source>The web page works offline, in any browser. Each seed gives the exercises other figures.</source>
        <translation>Nettsiden virker uten nett, i alle nettlesere. Hvert frø gir oppgavene andre tall.</translation>
    </message>
    <message>
        <source>Web page with sliders</source>
        <translation>Nettside med glidere</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>Lysbilder</translation>
    </message>
    <message>
        <source>Worksheet with a key</source>
        <translation>Oppgaveark med fasit</translation>
    </message>
    <message>
        <source>This step as an animation</source>
        <translation>Dette steget som animasjon</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Frø</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Nettside (*.html)</translation>
    </message>
    <message>
        <source>Animated GIF (*.gif)</source>
        <translation>Animert GIF (*.gif)</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Sjekk</translation>
    </message>
    <message>
        <source>Show the working</source>
        <translation>Vis utregningen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 av %2</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>Det er riktig.</translation>
    </message>
    <message>
        <source>That is not right. Try again, or show the working.</source>
        <translation>Det er ikke riktig. Prøv igjen, eller vis utregningen.</translation>
    </message>
    <message>
        <source>Type a number.</source>
        <translation>Skriv et tall.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>nb</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Forrige trinn</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Neste trinn</translation>
    </message>
    <message>
        <source>Start the step again</source>
        <translation>Start steget på nytt</translation>
    </message>
    <message>
        <source>Afloat</source>
        <translation>Flytende</translation>
    </message>
    <message>
        <source>Made with Evolute %1, with the figures of seed %2.</source>
        <translation>Laget med Evolute %1, med tallene fra frø %2.</translation>
    </message>
    <message>
        <source>the page is larger than 2 MB, since the lesson is long; divide it to make it smaller</source>
        <translation>siden er større enn 2 MB fordi leksjonen er lang; del den for å gjøre den mindre</translation>
    </message>
    <message>
        <source>Worksheet, with the figures of seed %1</source>
        <translation>Oppgaveark, med tallene fra frø %1</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Navn: %1</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Fasit</translation>
    </message>
    <message>
        <source>Answer: %1 %2</source>
        <translation>Svar: %1 %2</translation>
    </message>
    <message>
        <source>the table&apos;s</source>
        <translation>tabellens</translation>
    </message>
    <message>
        <source>polygon</source>
        <translation>polygon</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>eksakt</translation>
    </message>
    <message>
        <source>as the polygon</source>
        <translation>som polygonet</translation>
    </message>
    <message>
        <source>%1: %2 % of L</source>
        <translation>%1: %2 % av L</translation>
    </message>
    <message>
        <source>%1: %2 %</source>
        <translation>%1: %2 %</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Relativ feil</translation>
    </message>
    <message>
        <source>Simpson %1</source>
        <translation>Simpson %1</translation>
    </message>
    <message>
        <source>Trapezoid %1</source>
        <translation>Trapes %1</translation>
    </message>
    <message>
        <source>%1: exact</source>
        <translation>%1: eksakt</translation>
    </message>
    <message>
        <source>%1: exact at fine steps</source>
        <translation>%1: eksakt ved fine steg</translation>
    </message>
    <message>
        <source>Right to the millimetre: GMt at a step of %1, and GMl at %2</source>
        <translation>Riktig på millimeteren: GMt ved et steg på %1, og GMl ved %2</translation>
    </message>
    <message>
        <source>give two choices or more, with a star before the right one</source>
        <translation>gi to valg eller flere, med en stjerne foran det riktige</translation>
    </message>
    <message>
        <source>Vary with the seed</source>
        <translation>Varier med frøet</translation>
    </message>
    <message>
        <source>One of the choices</source>
        <translation>Ett av valgene</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Oppgave</translation>
    </message>
    <message>
        <source>In the texts, these stand for the step&apos;s figures: %1</source>
        <translation>I tekstene står disse for stegets tall: %1</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Spørsmål</translation>
    </message>
    <message>
        <source>The question. Leave it empty for no exercise</source>
        <translation>Spørsmålet. La det stå tomt for ingen oppgave</translation>
    </message>
    <message>
        <source>The answer is</source>
        <translation>Svaret er</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Valg</translation>
    </message>
    <message>
        <source>A choice on each line, with a star before the right one</source>
        <translation>Ett valg på hver linje, med en stjerne foran det riktige</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Utregning</translation>
    </message>
    <message>
        <source>The working, which is shown afterwards</source>
        <translation>Utregningen, som vises etterpå</translation>
    </message>
    <message>
        <source>Hog</source>
        <translation>Hogging</translation>
    </message>
    <message>
        <source>Sag</source>
        <translation>Sagging</translation>
    </message>
    <message>
        <source>Angle of attack</source>
        <translation>Angrepsvinkel</translation>
    </message>
    <message>
        <source>sinusoidal</source>
        <translation>sinusformet</translation>
    </message>
    <message>
        <source>Lift, %1</source>
        <translation>Løft, %1</translation>
    </message>
    <message>
        <source>Drag, %1</source>
        <translation>Motstand, %1</translation>
    </message>
    <message>
        <source>Froude number</source>
        <translation>Froudetall</translation>
    </message>
    <message>
        <source>1000 R / ½ρV²S</source>
        <translation>1000 R / ½ρV²S</translation>
    </message>
    <message>
        <source>Delft series</source>
        <translation>Delft-serien</translation>
    </message>
    <message>
        <source>Residuary</source>
        <translation>Restmotstand</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>Friksjon</translation>
    </message>
    <message>
        <source>Cubic law</source>
        <translation>Kubisk lov</translation>
    </message>
    <message>
        <source>Fn %1</source>
        <translation>Fn %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tittel</translation>
    </message>
    <message>
        <source>“%1” is neither a file nor a lesson; see evolute lesson --list</source>
        <translation>«%1» er verken en fil eller en leksjon; se evolute lesson --list</translation>
    </message>
    <message>
        <source>it must be a whole number from 1 to 999999</source>
        <translation>det må være et helt tall fra 1 til 999999</translation>
    </message>
    <message>
        <source>Write a lesson as a web page, slides, a worksheet or an animation</source>
        <translation>Skriv en leksjon som nettside, lysbilder, oppgaveark eller animasjon</translation>
    </message>
    <message>
        <source>A lesson file, or a name from --list</source>
        <translation>En leksjonsfil, eller et navn fra --list</translation>
    </message>
    <message>
        <source>List the lessons that come with the program</source>
        <translation>List opp leksjonene som følger med programmet</translation>
    </message>
    <message>
        <source>For a PDF. The default is slides</source>
        <translation>For en PDF. Standard er lysbilder</translation>
    </message>
    <message>
        <source>Chooses the exercises&apos; figures. The default is 1</source>
        <translation>Velger oppgavenes tall. Standard er 1</translation>
    </message>
    <message>
        <source>The step that a GIF shows. The default is the first</source>
        <translation>Steget som en GIF viser. Standard er det første</translation>
    </message>
    <message>
        <source>The project or hull, for a lesson that shows the open hull</source>
        <translation>Prosjektet eller skroget, for en leksjon som viser det åpne skroget</translation>
    </message>
    <message>
        <source>The file to write: .html, .pdf or .gif</source>
        <translation>Filen som skal skrives: .html, .pdf eller .gif</translation>
    </message>
    <message>
        <source>give either a lesson or --list</source>
        <translation>oppgi enten en leksjon eller --list</translation>
    </message>
    <message>
        <source>give -o and a name that ends in .html, .pdf or .gif</source>
        <translation>oppgi -o og et navn som ender på .html, .pdf eller .gif</translation>
    </message>
    <message>
        <source>--kind is only for a PDF</source>
        <translation>--kind gjelder bare en PDF</translation>
    </message>
    <message>
        <source>--step is only for a GIF</source>
        <translation>--step gjelder bare en GIF</translation>
    </message>
    <message>
        <source>the lesson&apos;s last step is %1</source>
        <translation>leksjonens siste steg er %1</translation>
    </message>
    <message>
        <source>the lesson shows the open hull; name one with --ship</source>
        <translation>leksjonen viser det åpne skroget; oppgi ett med --ship</translation>
    </message>
    <message>
        <source>NetCDF files of current. Without one, the water is still</source>
        <translation>NetCDF-filer med strøm. Uten noen står vannet stille</translation>
    </message>
    <message>
        <source>The barge lolls, so the test is void.</source>
        <translation>Lekteren har negativ GM og legger seg over, så prøven er ugyldig.</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Eksempel</translation>
    </message>
    <message>
        <source>Vary nothing</source>
        <translation>Ikke varier noe</translation>
    </message>
    <message>
        <source>Show the next step&apos;s view with the answer</source>
        <translation>Vis neste stegs bilde sammen med svaret</translation>
    </message>
    <message>
        <source>This row of the shifts has no reading yet.</source>
        <translation>Denne raden av flyttingene har ingen avlesning ennå.</translation>
    </message>
    <message>
        <source>Row %1: moment %2, heel %3</source>
        <translation>Rad %1: moment %2, krengning %3</translation>
    </message>
    <message>
        <source>Save a sweep as an animation…</source>
        <translation>Lagre et sveip som animasjon…</translation>
    </message>
    <message>
        <source>Save a sweep</source>
        <translation>Lagre et sveip</translation>
    </message>
</context>
<context>
    <name>evolute::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
</context>
<context>
    <name>evolute::ArrangementView</name>
    <message>
        <source>Profile and plan</source>
        <translation>Profil og plan</translation>
    </message>
    <message>
        <source>Opening: %1</source>
        <translation>Åpning: %1</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1, y %2</translation>
    </message>
    <message>
        <source>x %1, z %2</source>
        <translation>x %1, z %2</translation>
    </message>
</context>
<context>
    <name>evolute::AsternView</name>
    <message>
        <source>From astern</source>
        <translation>Aktenfra</translation>
    </message>
    <message>
        <source>sail and tail</source>
        <translation>seil og hale</translation>
    </message>
    <message>
        <source>keel</source>
        <translation>kjøl</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>vekt</translation>
    </message>
    <message>
        <source>buoyancy</source>
        <translation>oppdrift</translation>
    </message>
    <message>
        <source>GZ %1</source>
        <translation>GZ %1</translation>
    </message>
    <message>
        <source>heel %1</source>
        <translation>krengning %1</translation>
    </message>
</context>
<context>
    <name>evolute::Autosave</name>
    <message>
        <source>Saving a recovery copy</source>
        <translation>Lagrer gjenopprettingskopi</translation>
    </message>
    <message>
        <source>your work cannot be recovered after a crash, so save often: %1</source>
        <translation>arbeidet ditt kan ikke gjenopprettes etter et krasj, så lagre ofte: %1</translation>
    </message>
</context>
<context>
    <name>evolute::Banner</name>
    <message>
        <source>Close</source>
        <translation>Lukk</translation>
    </message>
</context>
<context>
    <name>evolute::BoatControls</name>
    <message>
        <source>Making the polar file</source>
        <translation>Lager polarfilen</translation>
    </message>
    <message>
        <source>Small boat, 7 kg</source>
        <translation>Liten båt, 7 kg</translation>
    </message>
    <message>
        <source>Prototype, 25 kg</source>
        <translation>Prototyp, 25 kg</translation>
    </message>
    <message>
        <source>Open a polar…</source>
        <translation>Åpne en polarfil…</translation>
    </message>
    <message>
        <source>Open a polar</source>
        <translation>Åpne en polarfil</translation>
    </message>
    <message>
        <source>Polars (*.pol *.csv *.txt *.xlsx)</source>
        <translation>Polarfiler (*.pol *.csv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle filer (*)</translation>
    </message>
    <message>
        <source>Save the polar as…</source>
        <translation>Lagre polardiagrammet som…</translation>
    </message>
    <message>
        <source>Back to the wing-sailed boat</source>
        <translation>Tilbake til båten med vingeseil</translation>
    </message>
    <message>
        <source>Close the polar file</source>
        <translation>Lukk polarfilen</translation>
    </message>
    <message>
        <source>Use this project&apos;s hull</source>
        <translation>På prosjektets skrog</translation>
    </message>
    <message>
        <source>Takes the mass, hull and GZ curve from the ship, and follows them as they change. The rig is first scaled to suit</source>
        <translation>Henter masse, skrog og GZ-kurve fra skipet, og følger dem når de endres. Riggen skaleres først så den passer</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Forvalg</translation>
    </message>
    <message>
        <source>Polar file</source>
        <translation>Polarfil</translation>
    </message>
    <message>
        <source>Choose a preset</source>
        <translation>Velg et forvalg</translation>
    </message>
    <message>
        <source>Sail the project&apos;s hull</source>
        <translation>Seil prosjektets skrog</translation>
    </message>
    <message>
        <source>Stop following the hull</source>
        <translation>Slutt å følge skroget</translation>
    </message>
    <message>
        <source>Save the polar</source>
        <translation>Lagre polardiagrammet</translation>
    </message>
    <message>
        <source>polar</source>
        <translation>polardiagram</translation>
    </message>
    <message>
        <source>OpenCPN (*.pol)</source>
        <translation>OpenCPN (*.pol)</translation>
    </message>
    <message>
        <source>qtVlm (*.csv)</source>
        <translation>qtVlm (*.csv)</translation>
    </message>
    <message>
        <source>Expedition (*.txt)</source>
        <translation>Expedition (*.txt)</translation>
    </message>
    <message>
        <source>Winds</source>
        <translation>Vinder</translation>
    </message>
    <message>
        <source>The true winds to draw, with spaces between them</source>
        <translation>De sanne vindstyrkene som skal tegnes, atskilt med mellomrom</translation>
    </message>
    <message>
        <source>Change the winds</source>
        <translation>Endre vindstyrkene</translation>
    </message>
    <message>
        <source>a course is from −180° to 180°</source>
        <translation>en kurs går fra −180° til 180°</translation>
    </message>
    <message>
        <source>Wind and course</source>
        <translation>Vind og kurs</translation>
    </message>
    <message>
        <source>Selected wind</source>
        <translation>Valgt vind</translation>
    </message>
    <message>
        <source>Compare with no heel limit</source>
        <translation>Sammenlign uten grense</translation>
    </message>
    <message>
        <source>Show all steady states</source>
        <translation>Vis alle likevekter</translation>
    </message>
    <message>
        <source>The polar in the selected wind, if the boat may heel until it capsizes</source>
        <translation>Polarkurven for valgt vind, hvis båten får krenge til den kantrer</translation>
    </message>
    <message>
        <source>The states in the selected wind, with sail and tail at every 2°. Those in grey heel beyond the limit</source>
        <translation>I valgt vind, med seil og haleflate for hver 2°. De grå krenger forbi grensen</translation>
    </message>
    <message>
        <source>Sinusoidal</source>
        <translation>Sinusformet</translation>
    </message>
    <message>
        <source>NACA 0015</source>
        <translation>NACA 0015</translation>
    </message>
    <message>
        <source>Cubic</source>
        <translation>Kubisk</translation>
    </message>
    <message>
        <source>Delft</source>
        <translation>Delft</translation>
    </message>
    <message>
        <source>Change the foils</source>
        <translation>Endre profilene</translation>
    </message>
    <message>
        <source>Change the resistance</source>
        <translation>Endre motstanden</translation>
    </message>
    <message>
        <source>Foils</source>
        <translation>Profiler</translation>
    </message>
    <message>
        <source>Sail, tail and keel</source>
        <translation>Seil, haleflate og kjøl</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Skrog</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Motstand</translation>
    </message>
</context>
<context>
    <name>evolute::BoatView</name>
    <message>
        <source>From above</source>
        <translation>Ovenfra</translation>
    </message>
    <message>
        <source>A polar table gives only the boat&apos;s speed, and not its trim.</source>
        <translation>En tabell gir bare farten, ikke seiltrimmen.</translation>
    </message>
    <message>
        <source>The boat cannot sail this course: no trim is steady, stable and within the limits.</source>
        <translation>Båten kan ikke seile denne kursen: ingen seiltrim er stasjonær, stabil og innenfor grensene.</translation>
    </message>
    <message>
        <source>sail</source>
        <translation>seil</translation>
    </message>
    <message>
        <source>keel</source>
        <translation>kjøl</translation>
    </message>
    <message>
        <source>hull</source>
        <translation>skrog</translation>
    </message>
    <message>
        <source>tail</source>
        <translation>hale</translation>
    </message>
    <message>
        <source>track</source>
        <translation>spor</translation>
    </message>
    <message>
        <source>true wind %1</source>
        <translation>sann vind %1</translation>
    </message>
    <message>
        <source>apparent %1</source>
        <translation>relativ %1</translation>
    </message>
</context>
<context>
    <name>evolute::BodyChooser</name>
    <message>
        <source>Body</source>
        <translation>Legeme</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rektangel</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Trekant</translation>
    </message>
    <message>
        <source>Trapezoid</source>
        <translation>Trapes</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Sirkel</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>Twin hulls</source>
        <translation>To skrog</translation>
    </message>
    <message>
        <source>A station of the open hull</source>
        <translation>Spant i gjeldende skrog</translation>
    </message>
    <message>
        <source>A polygon to reshape</source>
        <translation>Et polygon å omforme</translation>
    </message>
    <message>
        <source>Your figure</source>
        <translation>Din figur</translation>
    </message>
    <message>
        <source>Traced: %1</source>
        <translation>Sporet: %1</translation>
    </message>
    <message>
        <source>From a table of corners…</source>
        <translation>Fra en hjørnetabell…</translation>
    </message>
    <message>
        <source>Open a section</source>
        <translation>Åpne et tverrsnitt</translation>
    </message>
    <message>
        <source>%1: a section needs at least three corners</source>
        <translation>%1: et tverrsnitt må ha minst tre hjørner</translation>
    </message>
    <message>
        <source>The open hull, at level keel</source>
        <translation>Gjeldende skrog, rett kjøl</translation>
    </message>
    <message>
        <source>Lido 9, from its table</source>
        <translation>Lido 9, fra tabell</translation>
    </message>
    <message>
        <source>Another ship&apos;s table…</source>
        <translation>Tabell for et annet skip…</translation>
    </message>
    <message>
        <source>Open a table of centres</source>
        <translation>Åpne en tabell over sentre</translation>
    </message>
    <message>
        <source>A barge with a pointed bow</source>
        <translation>En lekter med spiss baug</translation>
    </message>
    <message>
        <source>A parabola</source>
        <translation>En parabel</translation>
    </message>
    <message>
        <source>An ellipse</source>
        <translation>En ellipse</translation>
    </message>
    <message>
        <source>A tanker, from its table</source>
        <translation>Et tankskip, fra tabell</translation>
    </message>
    <message>
        <source>The open hull&apos;s waterline</source>
        <translation>Gjeldende skrogs vannlinje</translation>
    </message>
    <message>
        <source>Your table</source>
        <translation>Din tabell</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>Fra en tabell…</translation>
    </message>
    <message>
        <source>Open a waterline</source>
        <translation>Åpne en vannlinje</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Fri overflate</translation>
    </message>
    <message>
        <source>A hung weight</source>
        <translation>En hengende vekt</translation>
    </message>
    <message>
        <source>A shifted weight</source>
        <translation>En flyttet vekt</translation>
    </message>
    <message>
        <source>An added weight</source>
        <translation>En tillagt vekt</translation>
    </message>
    <message>
        <source>The inclining test</source>
        <translation>Krengeprøven</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Trim</translation>
    </message>
    <message>
        <source>A bilged compartment</source>
        <translation>Et lekk rom</translation>
    </message>
    <message>
        <source>Form and ballast</source>
        <translation>Form og ballast</translation>
    </message>
    <message>
        <source>A gust</source>
        <translation>Et vindkast</translation>
    </message>
    <message>
        <source>Change the experiment</source>
        <translation>Endre forsøket</translation>
    </message>
</context>
<context>
    <name>evolute::BookletEditor</name>
    <message>
        <source>Calculated for KG</source>
        <translation>Laget for KG</translation>
    </message>
    <message>
        <source>With this, the KG slider works on a table of GZ</source>
        <translation>Med denne virker KG-glidebryteren på en GZ-tabell</translation>
    </message>
    <message>
        <source>GM at that KG</source>
        <translation>Tabellens GM</translation>
    </message>
    <message>
        <source>GM before the free-surface correction. It is not needed if KM and KG are given</source>
        <translation>Før korreksjon for fri væskeoverflate. Trengs ikke hvis KM og KG er oppgitt</translation>
    </message>
    <message>
        <source>Displacements</source>
        <translation>Deplasementer</translation>
    </message>
    <message>
        <source>Levers</source>
        <translation>Armer</translation>
    </message>
    <message>
        <source>Booklet</source>
        <translation>Stabilitetsbok</translation>
    </message>
    <message>
        <source>Kind of lever</source>
        <translation>Type arm</translation>
    </message>
    <message>
        <source>A table of GZ</source>
        <translation>En GZ-tabell</translation>
    </message>
    <message>
        <source>A table of KN</source>
        <translation>En KN-tabell</translation>
    </message>
    <message>
        <source>Each row here has a column of levers below</source>
        <translation>Hver rad her har en kolonne med armer nedenfor</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>A table headed heel,kn or heel,gz, or cross curves. A block with headings can be pasted too</source>
        <translation>En tabell med overskriftene heel,kn eller heel,gz, eller krysskurver. En blokk med overskrifter kan også limes inn</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>ukjent</translation>
    </message>
    <message>
        <source>no levers were found; head two columns “heel” and “KN” or “GZ”</source>
        <translation>fant ingen armer; gi to kolonner overskriftene «heel» og «KN» eller «GZ»</translation>
    </message>
    <message>
        <source>Import levers</source>
        <translation>Importer armer</translation>
    </message>
    <message>
        <source>Change the kind of lever</source>
        <translation>Endre type arm</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Skip</translation>
    </message>
    <message>
        <source>The name of the ship that the table is for</source>
        <translation>Navnet på skipet som tabellen gjelder</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Gi nytt navn</translation>
    </message>
</context>
<context>
    <name>evolute::CalibrationForm</name>
    <message>
        <source>Calibration points</source>
        <translation>Kalibreringspunkter</translation>
    </message>
    <message>
        <source>Correct for perspective</source>
        <translation>Korriger for perspektiv</translation>
    </message>
    <message>
        <source>For a photograph taken at an angle. It needs at least four points, preferably the four corners</source>
        <translation>For et fotografi tatt på skrå. Det krever minst fire punkter, helst de fire hjørnene</translation>
    </message>
    <message>
        <source>Delete point</source>
        <translation>Slett punkt</translation>
    </message>
    <message>
        <source>Lengths on the drawing are in</source>
        <translation>Lengder på tegningen er i</translation>
    </message>
    <message>
        <source>Change unit of the drawing</source>
        <translation>Endre tegningens enhet</translation>
    </message>
    <message>
        <source>Change perspective</source>
        <translation>Endre perspektiv</translation>
    </message>
    <message>
        <source>Delete calibration point</source>
        <translation>Slett kalibreringspunkt</translation>
    </message>
    <message>
        <source>The unit of GZ, KN, draught and KM, or of both axes of a drawing. Heel is always in degrees</source>
        <translation>Enheten for GZ, KN, dypgang og KM, eller for begge akser på en tegning. Krengning er alltid i grader</translation>
    </message>
    <message>
        <source>Three known points</source>
        <translation>Tre kjente punkter</translation>
    </message>
    <message>
        <source>Two ticks on each axis</source>
        <translation>To merker på hver akse</translation>
    </message>
    <message>
        <source>A scale bar and a known point</source>
        <translation>Målestokk og ett kjent punkt</translation>
    </message>
    <message>
        <source>Logarithmic x</source>
        <translation>Logaritmisk x</translation>
    </message>
    <message>
        <source>Logarithmic y</source>
        <translation>Logaritmisk y</translation>
    </message>
    <message>
        <source>Swap x and y</source>
        <translation>Bytt x og y</translation>
    </message>
    <message>
        <source>For a sheet that is drawn the other way round, such as cross curves with the displacement upwards</source>
        <translation>For et ark som er tegnet omvendt, som krysskurver med deplasementet oppover</translation>
    </message>
    <message>
        <source>Use the calibration of the previous image</source>
        <translation>Bruk kalibreringen fra forrige bilde</translation>
    </message>
    <message>
        <source>Calibrate by</source>
        <translation>Kalibrer med</translation>
    </message>
    <message>
        <source>Change calibration</source>
        <translation>Endre kalibrering</translation>
    </message>
</context>
<context>
    <name>evolute::Canvas</name>
    <message>
        <source>Zoom in</source>
        <translation>Zoom inn</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Zoom ut</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Nullstill visning</translation>
    </message>
</context>
<context>
    <name>evolute::CaptionEditor</name>
    <message>
        <source>Caption</source>
        <translation>Tekst</translation>
    </message>
</context>
<context>
    <name>evolute::CaseControls</name>
    <message>
        <source>Show GZ curve</source>
        <translation>Vis GZ-kurve</translation>
    </message>
    <message>
        <source>Tanks</source>
        <translation>Tanker</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Kondisjon</translation>
    </message>
    <message>
        <source>No condition yet</source>
        <translation>Ingen kondisjon ennå</translation>
    </message>
    <message>
        <source>Show this condition on the Stability page</source>
        <translation>Vis denne kondisjonen på siden Stabilitet</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Kondisjoner</translation>
    </message>
    <message>
        <source>New condition</source>
        <translation>Ny kondisjon</translation>
    </message>
    <message>
        <source>Add a condition</source>
        <translation>Legg til en kondisjon</translation>
    </message>
    <message>
        <source>Import a table of loads…</source>
        <translation>Importer en lastetabell…</translation>
    </message>
    <message>
        <source>Import loads</source>
        <translation>Importer laster</translation>
    </message>
    <message>
        <source>Copy this condition</source>
        <translation>Kopier denne kondisjonen</translation>
    </message>
    <message>
        <source>Copy a condition</source>
        <translation>Kopier en kondisjon</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Gi nytt navn…</translation>
    </message>
    <message>
        <source>Delete this condition</source>
        <translation>Slett denne kondisjonen</translation>
    </message>
    <message>
        <source>Delete a condition</source>
        <translation>Slett en kondisjon</translation>
    </message>
    <message>
        <source>Rename the condition</source>
        <translation>Gi kondisjonen nytt navn</translation>
    </message>
    <message>
        <source>The command line uses this name too.</source>
        <translation>Kommandoene kjenner den også under dette navnet.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>it needs a name</source>
        <translation>den må ha et navn</translation>
    </message>
    <message>
        <source>another condition has that name</source>
        <translation>en annen kondisjon har det navnet</translation>
    </message>
    <message>
        <source>Rename a condition</source>
        <translation>Gi en kondisjon nytt navn</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Fylling</translation>
    </message>
    <message>
        <source>%1: the fill, as a percentage of its volume</source>
        <translation>%1: fyllingsgrad, som andel av volumet</translation>
    </message>
    <message>
        <source>The file contains several conditions. Tick those to import.</source>
        <translation>Filen har flere kondisjoner. Kryss av for dem som skal importeres.</translation>
    </message>
    <message>
        <source>tick at least one condition</source>
        <translation>kryss av for minst én kondisjon</translation>
    </message>
</context>
<context>
    <name>evolute::ChosenShip</name>
    <message>
        <source>Calculating the loading condition</source>
        <translation>Beregner lastekondisjonen</translation>
    </message>
</context>
<context>
    <name>evolute::ClassroomPage</name>
    <message>
        <source>Present</source>
        <translation>Presenter</translation>
    </message>
    <message>
        <source>Show the page full screen with large type (F5). A clicker or the arrow keys change the step, and Esc ends it</source>
        <translation>Fullskjerm med stor skrift (F5). Bla med en klikker eller piltastene; Esc avslutter</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Endre steget</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Avslutt</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Åpne en leksjon</translation>
    </message>
</context>
<context>
    <name>evolute::Comparison</name>
    <message>
        <source>Calculating the earlier curve</source>
        <translation>Krenger det tidligere skipet</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>uendret</translation>
    </message>
    <message>
        <source>Below it is the change since the edit began</source>
        <translation>Under: endringen siden redigeringen begynte</translation>
    </message>
    <message>
        <source>KM</source>
        <translation>KM</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Før</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nå</translation>
    </message>
    <message>
        <source>Below it is the difference from “%1”</source>
        <translation>Under står forskjellen fra «%1»</translation>
    </message>
</context>
<context>
    <name>evolute::ComparisonView</name>
    <message>
        <source>Comparison</source>
        <translation>Sammenligning</translation>
    </message>
    <message>
        <source>Limiting KG</source>
        <translation>Grense-KG</translation>
    </message>
    <message>
        <source>GZ curves</source>
        <translation>GZ-kurver</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Vurdering</translation>
    </message>
    <message>
        <source>Trim by the head</source>
        <translation>Forlig trim</translation>
    </message>
    <message>
        <source>List to starboard</source>
        <translation>Slagside til styrbord</translation>
    </message>
    <message>
        <source>KG</source>
        <translation>KG</translation>
    </message>
    <message>
        <source>The limit is %1</source>
        <translation>Grensen er %1</translation>
    </message>
    <message>
        <source>there are no conditions yet; make one under “Condition”</source>
        <translation>det finnes ingen kondisjoner ennå; lag en under «Kondisjon»</translation>
    </message>
    <message>
        <source>The limit for the condition&apos;s own trim, list and liquids. Compare it with the KG above</source>
        <translation>For kondisjonens egen trim, slagside og væsker; sammenlign med KG over</translation>
    </message>
</context>
<context>
    <name>evolute::ConditionControls</name>
    <message>
        <source>KG</source>
        <translation>KG</translation>
    </message>
    <message>
        <source>Height of the centre of gravity above the baseline</source>
        <translation>Tyngdepunktets høyde over basislinjen</translation>
    </message>
    <message>
        <source>Level draught</source>
        <translation>Dypg. rett kjøl</translation>
    </message>
    <message>
        <source>The draught that gives this displacement at level keel, or amidships at the fixed trim</source>
        <translation>Dypgangen som gir dette deplasementet på rett kjøl, eller midtskips ved fast trim</translation>
    </message>
    <message>
        <source>LCG</source>
        <translation>LCG</translation>
    </message>
    <message>
        <source>Centre of gravity forward of x = 0. If it is left empty, G stays above B at level keel</source>
        <translation>Tyngdepunktet foran x = 0. Står feltet tomt, ligger G over B på rett kjøl</translation>
    </message>
    <message>
        <source>TCG</source>
        <translation>TCG</translation>
    </message>
    <message>
        <source>Centre of gravity to port of the centreline; negative to starboard</source>
        <translation>Tyngdepunktet til babord for senterlinjen; negativ mot styrbord</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Fri overflate</translation>
    </message>
    <message>
        <source>Free-surface correction: the virtual rise of G that slack tanks cause</source>
        <translation>Korreksjon for fri væskeoverflate: den tilsynelatende hevingen av G som slakke tanker gir</translation>
    </message>
    <message>
        <source>Fixed trim</source>
        <translation>Fast trim</translation>
    </message>
    <message>
        <source>Keep this trim at every heel, positive by the head. If it is left empty, the ship trims freely</source>
        <translation>Hold denne trimmen ved alle krengevinkler; positiv ved forlig trim. Står feltet tomt, trimmer skipet fritt</translation>
    </message>
    <message>
        <source>above B</source>
        <translation>over B</translation>
    </message>
    <message>
        <source>free</source>
        <translation>fri</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Gjenopprett</translation>
    </message>
    <message>
        <source>Trial values only</source>
        <translation>Bare prøveverdier</translation>
    </message>
    <message>
        <source>The loading condition itself has not changed</source>
        <translation>Selve lastekondisjonen er ikke endret</translation>
    </message>
    <message>
        <source>Water and trim</source>
        <translation>Vann og trim</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Endre %1</translation>
    </message>
    <message>
        <source>Extra FSC</source>
        <translation>Ekstra FSC</translation>
    </message>
</context>
<context>
    <name>evolute::CurveSource</name>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>The source of the curve: the hull, a loading condition, a typed table, or a trace from the Digitizer page</source>
        <translation>Hvilken kurve som vises: skrogets, en lastekondisjons, en fra en innskrevet tabell eller en som er sporet på siden Digitalisering</translation>
    </message>
    <message>
        <source>Add a table</source>
        <translation>Legg til en tabell</translation>
    </message>
    <message>
        <source>The hull, as set here</source>
        <translation>Skroget, som angitt her</translation>
    </message>
    <message>
        <source>Trace: %1</source>
        <translation>Sporet kurve: %1</translation>
    </message>
    <message>
        <source>Trace over the hull&apos;s curve: %1</source>
        <translation>Sporet kurve over skrogets: %1</translation>
    </message>
    <message>
        <source>The typed table</source>
        <translation>Innskrevet tabell</translation>
    </message>
    <message>
        <source>Type a table of KN or GZ…</source>
        <translation>Skriv KN- eller GZ-tabell…</translation>
    </message>
    <message>
        <source>KG does not change “%1”, since the KG that it was drawn for is not known; give that on the Digitizer page</source>
        <translation>KG endrer ikke «%1», siden det er ukjent hvilken KG den er tegnet for; oppgi det på siden Digitalisering</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>Tabell: %1</translation>
    </message>
</context>
<context>
    <name>evolute::CurveView</name>
    <message>
        <source>the ship capsizes</source>
        <translation>skipet kantrer</translation>
    </message>
    <message>
        <source>upright</source>
        <translation>opprett</translation>
    </message>
    <message>
        <source>angle of loll</source>
        <translation>lollvinkel</translation>
    </message>
    <message>
        <source>list %1</source>
        <translation>slagside %1</translation>
    </message>
    <message>
        <source>to starboard</source>
        <translation>mot styrbord</translation>
    </message>
    <message>
        <source>to port</source>
        <translation>mot babord</translation>
    </message>
    <message>
        <source>GZ curve</source>
        <translation>GZ-kurve</translation>
    </message>
    <message>
        <source>%1° to %2°</source>
        <translation>%1° til %2°</translation>
    </message>
    <message>
        <source>GZ without free surfaces</source>
        <translation>GZ uten frie overflater</translation>
    </message>
    <message>
        <source>Heeling levers</source>
        <translation>Krengende armer</translation>
    </message>
    <message>
        <source>Draw the heeling levers over GZ, with the heels at which they meet it</source>
        <translation>Tegn dem over GZ, med vinklene der de skjærer kurven</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Keep this curve on the plot, to compare it with later ones. The last three are kept</source>
        <translation>Behold denne kurven i diagrammet, for å sammenligne med de neste. De tre siste blir stående</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Løsne</translation>
    </message>
    <message>
        <source>Heel range</source>
        <translation>Vinkelområde</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>ved %1</translation>
    </message>
    <message>
        <source>GZ, solid</source>
        <translation>GZ, ukorrigert</translation>
    </message>
    <message>
        <source>Downflooding</source>
        <translation>Fyllingsvinkel</translation>
    </message>
    <message>
        <source>There are no free surfaces, so the two curves are the same.</source>
        <translation>Skipet har ingen frie væskeoverflater, så de to kurvene faller sammen.</translation>
    </message>
    <message>
        <source>%1. See “Particulars”</source>
        <translation>%1. Se «Skipsdata»</translation>
    </message>
    <message>
        <source>at %1, flooded</source>
        <translation>ved %1, etter fylling</translation>
    </message>
    <message>
        <source>with openings closed</source>
        <translation>med lukkede åpninger</translation>
    </message>
</context>
<context>
    <name>evolute::DigitizerPage</name>
    <message>
        <source>2  Calibrate</source>
        <translation>2  Kalibrer</translation>
    </message>
    <message>
        <source>3  Trace</source>
        <translation>3  Spor</translation>
    </message>
    <message>
        <source>Open an image or PDF…</source>
        <translation>Åpne bilde eller PDF…</translation>
    </message>
    <message>
        <source>Open an image</source>
        <translation>Åpne et bilde</translation>
    </message>
    <message>
        <source>Images and PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)</source>
        <translation>Bilder og PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle filer (*)</translation>
    </message>
    <message>
        <source>Paste an image</source>
        <translation>Lim inn et bilde</translation>
    </message>
    <message>
        <source>Example: a stability curve</source>
        <translation>Eksempel: en stabilitetskurve</translation>
    </message>
    <message>
        <source>Example: a plane figure</source>
        <translation>Eksempel: en plan figur</translation>
    </message>
    <message>
        <source>Example: a body plan</source>
        <translation>Eksempel: et spanteriss</translation>
    </message>
    <message>
        <source>From a scan to curves, areas and hulls</source>
        <translation>Fra skanning til kurver, arealer og skrog</translation>
    </message>
    <message>
        <source>1  Image</source>
        <translation>1  Bilde</translation>
    </message>
    <message>
        <source>Remove this image</source>
        <translation>Fjern dette bildet</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Bilde</translation>
    </message>
    <message>
        <source>Guided</source>
        <translation>Assistert</translation>
    </message>
    <message>
        <source>The line follows the ink from click to click</source>
        <translation>Linjen følger streken fra klikk til klikk</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>For hånd</translation>
    </message>
    <message>
        <source>Each click is a point</source>
        <translation>Hvert klikk er et punkt</translation>
    </message>
    <message>
        <source>One click inside a closed figure traces its border</source>
        <translation>Ett klikk inni en lukket figur sporer omrisset</translation>
    </message>
    <message>
        <source>Edit points</source>
        <translation>Rediger punkter</translation>
    </message>
    <message>
        <source>Move, add and delete the trace&apos;s points</source>
        <translation>Flytt, legg til og slett punkter i sporet</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1, side %2</translation>
    </message>
    <message>
        <source>Pasted image</source>
        <translation>Innlimt bilde</translation>
    </message>
    <message>
        <source>There is no image on the clipboard.</source>
        <translation>Det er ikke noe bilde på utklippstavlen.</translation>
    </message>
    <message>
        <source>Open, paste or drop a scan, or try an example.</source>
        <translation>Åpne, lim inn eller slipp en skanning, eller prøv et eksempel.</translation>
    </message>
    <message>
        <source>Type the point&apos;s x value, then Tab, its y value, and Enter.</source>
        <translation>Skriv punktets x-verdi, trykk Tab, skriv y-verdien og trykk Enter.</translation>
    </message>
    <message>
        <source>Click a place whose values you know, such as the origin. It snaps to a crossing of lines; Shift-click does not. Without a mouse, use the arrow keys and Space.</source>
        <translation>Klikk på et sted der du kjenner verdiene, for eksempel origo. Punktet festes til et linjekryss, men ikke med Shift-klikk. Uten mus bruker du piltastene og mellomromstasten.</translation>
    </message>
    <message>
        <source>Click a second place, far along the x axis.</source>
        <translation>Klikk på et nytt sted, langt ute på x-aksen.</translation>
    </message>
    <message>
        <source>Click a third place, far up the y axis.</source>
        <translation>Klikk på et tredje sted, langt oppe på y-aksen.</translation>
    </message>
    <message>
        <source>The green grid should lie on the drawing&apos;s own. Drag a point, or click it and nudge with the arrow keys; more points give residuals.</source>
        <translation>Det grønne rutenettet skal ligge oppå tegningens eget. Dra et punkt, eller klikk på det og finjuster med piltastene; flere punkter viser avvikene.</translation>
    </message>
    <message>
        <source>Click a station at its keel, then on up to its deck edge. The wheel zooms and dragging pans.</source>
        <translation>Klikk på et spant ved kjølen, og videre opp til dekkskanten. Zoom med hjulet og dra for å panorere.</translation>
    </message>
    <message>
        <source>Choose the kind of trace at the right, then click where the line starts. The wheel zooms and dragging pans.</source>
        <translation>Angi til høyre hva du sporer, og klikk så der linjen begynner. Zoom med hjulet og dra for å panorere.</translation>
    </message>
    <message>
        <source>Click further along the line, wherever the orange preview follows it. Ctrl+Z undoes a click, and Esc ends the trace.</source>
        <translation>Klikk videre langs linjen, der den oransje forhåndsvisningen følger den. Ctrl+Z angrer et klikk; Esc avslutter.</translation>
    </message>
    <message>
        <source>Click each point in turn. The arrow keys nudge the last by a tenth of a pixel, and Delete removes it.</source>
        <translation>Klikk på punktene etter tur. Piltastene flytter det siste en tidels piksel, og Delete fjerner det.</translation>
    </message>
    <message>
        <source>Click once inside a closed figure.</source>
        <translation>Klikk én gang inni en lukket figur.</translation>
    </message>
    <message>
        <source>Click on the tangent to the curve at upright, preferably at one radian (57.3°).</source>
        <translation>Klikk på kurvens starttangent, helst ved én radian (57,3°).</translation>
    </message>
    <message>
        <source>Use these axes</source>
        <translation>Bruk disse aksene</translation>
    </message>
    <message>
        <source>Drop an image here. One click accepts its axes, and one more traces a curve.</source>
        <translation>Slipp et bilde her. Ett klikk godtar aksene, og ett til sporer en kurve.</translation>
    </message>
    <message>
        <source>Open another page of the file…</source>
        <translation>Åpne en annen side i filen…</translation>
    </message>
    <message>
        <source>Turn a quarter clockwise</source>
        <translation>Drei en kvart omdreining med klokken</translation>
    </message>
    <message>
        <source>Ignore a region</source>
        <translation>Se bort fra et område</translation>
    </message>
    <message>
        <source>Calibrate another part of this image</source>
        <translation>Kalibrer en annen del av dette bildet</translation>
    </message>
    <message>
        <source>Whole line</source>
        <translation>Hel linje</translation>
    </message>
    <message>
        <source>One click follows a line to both its ends</source>
        <translation>Ett klikk følger en linje til begge ender</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Omriss</translation>
    </message>
    <message>
        <source>The tick labels give x from %1 to %2 and y from %3 to %4, with lengths in %5. Accept them if the green grid lies on the drawing&apos;s own. If not, click your own points.</source>
        <translation>Tallene på aksene gir x fra %1 til %2 og y fra %3 til %4, med lengder i %5. Godta dem hvis det grønne rutenettet ligger på tegningens. Ellers klikker du egne punkter.</translation>
    </message>
    <message>
        <source>Type the point&apos;s value, and Enter.</source>
        <translation>Skriv punktets verdi, og trykk Enter.</translation>
    </message>
    <message>
        <source>Click a tick on the x axis.</source>
        <translation>Klikk på et merke på x-aksen.</translation>
    </message>
    <message>
        <source>Click another tick, far along the x axis.</source>
        <translation>Klikk på et annet merke, langt ute på x-aksen.</translation>
    </message>
    <message>
        <source>Click a tick on the y axis.</source>
        <translation>Klikk på et merke på y-aksen.</translation>
    </message>
    <message>
        <source>Click another tick, far up the y axis.</source>
        <translation>Klikk på et annet merke, høyt oppe på y-aksen.</translation>
    </message>
    <message>
        <source>Click one end of the scale bar, or of any level or upright length that you know.</source>
        <translation>Klikk på den ene enden av målestokken, eller av en vannrett eller loddrett lengde som du kjenner.</translation>
    </message>
    <message>
        <source>Click its other end.</source>
        <translation>Klikk på den andre enden.</translation>
    </message>
    <message>
        <source>Click a place whose values you know, such as where the baseline meets the centreline.</source>
        <translation>Klikk på et sted med kjente verdier, som der basislinjen møter senterlinjen.</translation>
    </message>
    <message>
        <source>Reading the tick labels…</source>
        <translation>Leser tallene på aksene…</translation>
    </message>
    <message>
        <source>Click a cross curve, type its heel and press Enter. Do the same for each curve, then choose Make the ship.</source>
        <translation>Klikk på en krysskurve, skriv vinkelen og trykk Enter. Gjør det samme for hver kurve, og velg Lag skipet.</translation>
    </message>
    <message>
        <source>Click a curve, then say what it shows and give its own scale. The y axis must be the draught.</source>
        <translation>Klikk på en kurve, si hva den viser, og angi dens egen skala. Y-aksen må være dypgangen.</translation>
    </message>
    <message>
        <source>Type the station spacing. Click each station once, in order, where it is clear of the others. Then choose Make the hull.</source>
        <translation>Skriv spanteavstanden. Klikk én gang på hvert spant, i rekkefølge, der det går klar av de andre. Velg så Lag skroget.</translation>
    </message>
    <message>
        <source>The dashed orange lines are the hull. They should lie on the drawing&apos;s stations. The Hull page has its offsets.</source>
        <translation>De stiplede oransje linjene er skroget. De skal ligge på tegningens spant. Skrog-siden har spantetabellen.</translation>
    </message>
    <message>
        <source>Check that the pink line lies on the curve. Guided carries it further, and Edit points corrects it. Another click traces another curve.</source>
        <translation>Kontroller at den rosa linjen ligger på kurven. De andre verktøyene forlenger og retter den. Et nytt klikk sporer en ny kurve.</translation>
    </message>
    <message>
        <source>Choose the kind of trace at the right, then click once on the curve. The orange preview shows what will be traced.</source>
        <translation>Velg type spor til høyre, og klikk én gang på kurven. Den oransje forhåndsvisningen viser hva som spores.</translation>
    </message>
    <message>
        <source>Drag a box round a legend or a stamp. Lines can pass behind it. Click a box to remove it.</source>
        <translation>Dra en boks rundt en tegnforklaring eller et stempel. Linjer kan gå bak den. Klikk på en boks for å fjerne den.</translation>
    </message>
    <message>
        <source>Click at the top of the stern, then along the keel, and up the stem to its top.</source>
        <translation>Klikk øverst på hekken, så langs kjølen, og opp stevnen til toppen.</translation>
    </message>
    <message>
        <source>Click further up the station. Then choose New for the next station, or Make the hull.</source>
        <translation>Klikk lenger opp på spantet. Velg så Ny for neste spant, eller Lag skroget.</translation>
    </message>
    <message>
        <source>Drag a point, or click it and use the arrow keys or Delete. Shift+Delete cuts off the end beyond it. Click on the line to add a point, or on another trace to select it.</source>
        <translation>Dra et punkt, eller klikk på det og bruk piltastene eller Delete. Shift+Delete kutter enden bortenfor. Et klikk på linjen gir et nytt punkt; på et annet spor velges det.</translation>
    </message>
</context>
<context>
    <name>evolute::ExerciseBar</name>
    <message>
        <source>Answer</source>
        <translation>Svar</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Sjekk</translation>
    </message>
    <message>
        <source>New figures</source>
        <translation>Nye tall</translation>
    </message>
    <message>
        <source>Show the working</source>
        <translation>Vis utregningen</translation>
    </message>
    <message>
        <source>Type a number.</source>
        <translation>Skriv et tall.</translation>
    </message>
    <message>
        <source>That is not right. Try again, or show the working.</source>
        <translation>Det er ikke riktig. Prøv igjen, eller vis utregningen.</translation>
    </message>
    <message>
        <source>Right: %1. %2</source>
        <translation>Riktig: %1. %2</translation>
    </message>
    <message>
        <source>The answer: %1. %2</source>
        <translation>Svaret: %1. %2</translation>
    </message>
</context>
<context>
    <name>evolute::ExhibitControls</name>
    <message>
        <source>KG and the draught give BM and GM for a hull with this waterline, upright sides and a flat bottom.

A table is compared with the polygon through its points. A fair hull is a little fuller than that.</source>
        <translation>KG og dypgangen gir BM og GM for et skrog med denne vannlinjen, loddrette sider og flat bunn.

En tabell sammenlignes med polygonet gjennom punktene. Et glatt skrog er litt fyldigere enn det.</translation>
    </message>
    <message>
        <source>Drag a corner. Double-click an edge to add one, or a corner to remove it.</source>
        <translation>Dra i et hjørne. Dobbeltklikk på en kant for å legge til et, eller på et hjørne for å fjerne det.</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Emne</translation>
    </message>
    <message>
        <source>A floating section</source>
        <translation>Et flytende tverrsnitt</translation>
    </message>
    <message>
        <source>The exact rectangle</source>
        <translation>Det eksakte rektangelet</translation>
    </message>
    <message>
        <source>A whole ship</source>
        <translation>Et helt skip</translation>
    </message>
    <message>
        <source>Rules of integration</source>
        <translation>Integrasjonsregler</translation>
    </message>
    <message>
        <source>Trapezoids</source>
        <translation>Trapeser</translation>
    </message>
    <message>
        <source>Simpson&apos;s</source>
        <translation>Simpsons</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>At the table&apos;s stations</source>
        <translation>Ved tabellens spant</translation>
    </message>
    <message>
        <source>Change the rule</source>
        <translation>Endre regelen</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Endre steget</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>The centre of buoyancy</source>
        <translation>Oppdriftssenteret</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>The metacentre: the centre of curvature of the B-curve</source>
        <translation>Metasenteret: B-kurvens krumningssenter</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>The centre of gravity</source>
        <translation>Tyngdepunktet</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>The foot of the righting lever</source>
        <translation>Fotpunktet til den rettende armen</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>The centre of the waterline</source>
        <translation>Vannlinjens senter</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>Krefter</translation>
    </message>
    <message>
        <source>Weight and buoyancy</source>
        <translation>Vekt og oppdrift</translation>
    </message>
    <message>
        <source>Wedges</source>
        <translation>Kiler</translation>
    </message>
    <message>
        <source>The immersed and emerged wedges. B moves parallel to the line between their centres</source>
        <translation>Det som har gått under, og det som har kommet opp. B flytter seg parallelt med linjen mellom sentrene deres</translation>
    </message>
    <message>
        <source>B-curve</source>
        <translation>B-kurve</translation>
    </message>
    <message>
        <source>The path of B in a full turn</source>
        <translation>Banen til B gjennom en hel omdreining</translation>
    </message>
    <message>
        <source>Tangent</source>
        <translation>Tangent</translation>
    </message>
    <message>
        <source>The tangent to the B-curve at B. It is parallel to the water</source>
        <translation>Til B-kurven i B. Den er parallell med vannflaten</translation>
    </message>
    <message>
        <source>M-curve</source>
        <translation>M-kurve</translation>
    </message>
    <message>
        <source>The path of M: the evolute of the B-curve</source>
        <translation>Banen til M: B-kurvens evolute</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normaler</translation>
    </message>
    <message>
        <source>The lines of buoyancy at every 3°. The M-curve is their envelope</source>
        <translation>Oppdriftslinjene for hver 3°. M-kurven er innhyllingskurven deres</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Sirkel</translation>
    </message>
    <message>
        <source>The circle of curvature at B, about M</source>
        <translation>Krumningssirkelen i B, med sentrum i M</translation>
    </message>
    <message>
        <source>F-curve</source>
        <translation>F-kurve</translation>
    </message>
    <message>
        <source>The path of F, which every waterline touches</source>
        <translation>Banen til F, som alle vannlinjene tangerer</translation>
    </message>
    <message>
        <source>Cusps</source>
        <translation>Spisser</translation>
    </message>
    <message>
        <source>The cusps of the M-curve, where BM is at a maximum or a minimum</source>
        <translation>Spissene på M-kurven, der BM er størst eller minst</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Likevekter</translation>
    </message>
    <message>
        <source>Every heel at which B is in line with G</source>
        <translation>Alle krengevinkler der B ligger på linje med G</translation>
    </message>
    <message>
        <source>Dry part</source>
        <translation>Tørr del</translation>
    </message>
    <message>
        <source>The curves of the dry part are those of B and M, scaled about the centre of the whole section</source>
        <translation>Kurvene er de samme som for B og M, skalert om hele legemets senter</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Formler</translation>
    </message>
    <message>
        <source>The exact formulas, with each range in its own colour</source>
        <translation>De eksakte uttrykkene, hvert område i sin farge</translation>
    </message>
    <message>
        <source>φ₁ and φ₂</source>
        <translation>φ₁ og φ₂</translation>
    </message>
    <message>
        <source>The heels at which a first and a second corner meet the water</source>
        <translation>Krengevinklene der første og andre hjørne møter vannflaten</translation>
    </message>
    <message>
        <source>Swallowtails</source>
        <translation>Svalehaler</translation>
    </message>
    <message>
        <source>The parts of the evolute between φ₁ and φ₂, when 45° is among them</source>
        <translation>Delene av evoluten mellom φ₁ og φ₂, når 45° ligger mellom dem</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Trekant</translation>
    </message>
    <message>
        <source>Range II as a triangle turned 45°, with its whole hyperbola and Lamé curve</source>
        <translation>Område II som en trekant dreid 45°, med hele hyperbelen og Lamé-kurven</translation>
    </message>
    <message>
        <source>Change the layers</source>
        <translation>Endre lagene</translation>
    </message>
    <message>
        <source>Turn the water, not the body</source>
        <translation>Drei vannet, ikke legemet</translation>
    </message>
    <message>
        <source>Change the view</source>
        <translation>Endre visningen</translation>
    </message>
    <message>
        <source>How much of the curves and the plot is drawn</source>
        <translation>Hvor mye av kurvene og diagrammet som tegnes</translation>
    </message>
    <message>
        <source>Heel range</source>
        <translation>Vinkelområde</translation>
    </message>
    <message>
        <source>Experiments on a barge</source>
        <translation>Forsøk med en lekter</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Opprett</translation>
    </message>
    <message>
        <source>The upright waterline, B₀ and M₀, and the tangent to the GZ curve</source>
        <translation>Opprett vannlinje, B₀ og M₀, og tangenten til GZ-kurven</translation>
    </message>
    <message>
        <source>BM = I/∇</source>
        <translation>BM = I/∇</translation>
    </message>
    <message>
        <source>The working from the wedges to the metacentric radius, for a unit length</source>
        <translation>Utregningen fra kilene til metasenterradien, per lengdeenhet</translation>
    </message>
</context>
<context>
    <name>evolute::FileCommands</name>
    <message>
        <source>Opening</source>
        <translation>Åpner</translation>
    </message>
    <message>
        <source>nothing was opened; the window still shows “%1”</source>
        <translation>ingenting ble åpnet; det du ser, er fortsatt «%1»</translation>
    </message>
    <message>
        <source>Import a hull</source>
        <translation>Importer et skrog</translation>
    </message>
    <message>
        <source>Open a project or a hull</source>
        <translation>Åpne et prosjekt eller et skrog</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle filer (*)</translation>
    </message>
    <message>
        <source>a hull file does not say how the ship is loaded: the draught and KG are only initial values, so set your own</source>
        <translation>en skrogfil sier ikke hvordan skipet er lastet: dypgang og KG er bare startverdier, så angi dine egne</translation>
    </message>
    <message>
        <source>the project was not saved, and its file is as it was: %1</source>
        <translation>prosjektet ble ikke lagret, og filen er som før: %1</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Lagre som…</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Lagre prosjektet</translation>
    </message>
    <message>
        <source>Evolute project (*.evolute)</source>
        <translation>Evolute-prosjekt (*.evolute)</translation>
    </message>
    <message>
        <source>%1 already exists; choose it by that name to replace it</source>
        <translation>%1 finnes allerede; velg filen med det navnet for å erstatte den</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Ulagrede endringer</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Vil du lagre endringene i «%1»?</translation>
    </message>
    <message>
        <source>Evolute stopped with unsaved changes to “%1”, last made %2</source>
        <translation>Evolute stoppet med ulagrede endringer i «%1», sist endret %2</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Gjenopprett</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Forkast</translation>
    </message>
    <message>
        <source>unsaved work was found but cannot be recovered: %1</source>
        <translation>ulagret arbeid ble funnet, men kan ikke gjenopprettes: %1</translation>
    </message>
    <message>
        <source>No files yet</source>
        <translation>Ingen filer ennå</translation>
    </message>
    <message>
        <source>Images and PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)</source>
        <translation>Bilder og PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)</translation>
    </message>
    <message>
        <source>Projects and hulls (%1)</source>
        <translation>Prosjekter og skrog (%1)</translation>
    </message>
    <message>
        <source>Lessons (*.json)</source>
        <translation>Leksjoner (*.json)</translation>
    </message>
</context>
<context>
    <name>evolute::FloaterPanels</name>
    <message>
        <source>GZ</source>
        <translation>GZ</translation>
    </message>
    <message>
        <source>BM</source>
        <translation>BM</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energi</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Kart</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabell</translation>
    </message>
    <message>
        <source>B is the breadth, D the depth and d the draught. y and z run from the middle of the bottom; y′ and z′ are turned 45°, as the Triangle layer shows. The other quadrants are mirror images</source>
        <translation>B er bredden, D dybden og d dypgangen. y og z regnes fra midten av bunnen; y′ og z′ er dreid 45°, slik laget Trekant viser. De andre kvadrantene er speilbilder</translation>
    </message>
    <message>
        <source>Change the proportions</source>
        <translation>Endre proporsjonene</translation>
    </message>
    <message>
        <source>Change the plot</source>
        <translation>Endre diagrammet</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Steg tilbake</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spill av</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Steg frem</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Slipp</translation>
    </message>
    <message>
        <source>Release the body, so that it swings to rest or capsizes</source>
        <translation>Slipp legemet, så det svinger til ro eller kantrer</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>What fills the view</source>
        <translation>Hva som fyller visningen</translation>
    </message>
    <message>
        <source>Whole body</source>
        <translation>Hele legemet</translation>
    </message>
    <message>
        <source>Evolute</source>
        <translation>Evolute</translation>
    </message>
    <message>
        <source>Swallowtail</source>
        <translation>Svalehale</translation>
    </message>
    <message>
        <source>Save a sweep as frames…</source>
        <translation>Lagre et sveip som bilder…</translation>
    </message>
    <message>
        <source>Save a sweep</source>
        <translation>Lagre et sveip</translation>
    </message>
    <message>
        <source>One numbered picture for each heel, with the layers that are on now.</source>
        <translation>Ett nummerert bilde for hver krengevinkel, med lagene som er på nå.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Fra</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Til</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Steg</translation>
    </message>
    <message>
        <source>frame</source>
        <translation>bilde</translation>
    </message>
    <message>
        <source>Replace %1 and the frames after it?</source>
        <translation>Vil du erstatte %1 og bildene etter det?</translation>
    </message>
    <message>
        <source>Saving frames…</source>
        <translation>Lagrer bilder…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
</context>
<context>
    <name>evolute::FloaterView</name>
    <message>
        <source>Afloat</source>
        <translation>Flytende</translation>
    </message>
    <message>
        <source>M, %1 above B</source>
        <translation>M, %1 over B</translation>
    </message>
    <message>
        <source>Crosses itself</source>
        <translation>Krysser seg selv</translation>
    </message>
    <message>
        <source>Draught</source>
        <translation>Dypgang</translation>
    </message>
    <message>
        <source>This is the last shape that floated.</source>
        <translation>Dette er det siste som fløt.</translation>
    </message>
    <message>
        <source>Stable: M is above G</source>
        <translation>Stabil: M ligger over G</translation>
    </message>
    <message>
        <source>Unstable: M is below G</source>
        <translation>Ustabil: M ligger under G</translation>
    </message>
    <message>
        <source>Click to go there</source>
        <translation>Klikk for å gå dit</translation>
    </message>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1, z %2</translation>
    </message>
    <message>
        <source>G: the centre of gravity. Drag it</source>
        <translation>G: tyngdepunktet. Dra i det</translation>
    </message>
    <message>
        <source>B: the centre of buoyancy</source>
        <translation>B: oppdriftssenteret</translation>
    </message>
    <message>
        <source>M: the metacentre, the centre of curvature of the B-curve</source>
        <translation>M: metasenteret, B-kurvens krumningssenter</translation>
    </message>
    <message>
        <source>Z: level with G on the line of buoyancy</source>
        <translation>Z: på oppdriftslinjen, i høyde med G</translation>
    </message>
    <message>
        <source>F: the centre of the waterline</source>
        <translation>F: vannlinjens senter</translation>
    </message>
    <message>
        <source>Move G</source>
        <translation>Flytt G</translation>
    </message>
    <message>
        <source>Add a corner</source>
        <translation>Legg til et hjørne</translation>
    </message>
    <message>
        <source>Move a corner</source>
        <translation>Flytt et hjørne</translation>
    </message>
    <message>
        <source>Remove a corner</source>
        <translation>Fjern et hjørne</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
</context>
<context>
    <name>evolute::GhsOptionsEditor</name>
    <message>
        <source>Unit</source>
        <translation>Enhet</translation>
    </message>
    <message>
        <source>A GHS file should be in feet, but some programs write metres. Check the dimensions.</source>
        <translation>En GHS-fil skal være i fot, men noen programmer skriver meter. Kontroller målene.</translation>
    </message>
</context>
<context>
    <name>evolute::GridModel</name>
    <message>
        <source>This column gives the positions of the stations. The top row gives the heights of the waterlines</source>
        <translation>Nedover denne kolonnen står spantenes posisjoner; bortover øverst står vannlinjenes høyder</translation>
    </message>
    <message>
        <source>x \ z (%1)</source>
        <translation>x \ z (%1)</translation>
    </message>
    <message>
        <source>Half-breadths at this height above the baseline. Double-click to change the height</source>
        <translation>Halvbredder i denne høyden over basislinjen. Dobbeltklikk for å endre høyden</translation>
    </message>
    <message>
        <source>Height of the station&apos;s lowest point</source>
        <translation>Høyden av spantets laveste punkt</translation>
    </message>
    <message>
        <source>Keel z</source>
        <translation>Kjøl z</translation>
    </message>
    <message>
        <source>Height of the deck edge</source>
        <translation>Dekkskantens høyde</translation>
    </message>
    <message>
        <source>Deck z</source>
        <translation>Dekk z</translation>
    </message>
    <message>
        <source>Half-breadth at the deck edge</source>
        <translation>Halvbredde ved dekkskanten</translation>
    </message>
    <message>
        <source>Deck y</source>
        <translation>Dekk y</translation>
    </message>
    <message>
        <source>Rise of the deck from its edge to the centreline</source>
        <translation>Dekkets stigning fra kanten til senterlinjen</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Bjelkebukt</translation>
    </message>
    <message>
        <source>the block is wider than the waterlines. Insert waterlines first, or paste a whole table with its headings</source>
        <translation>blokken er bredere enn vannlinjene. Sett inn vannlinjer først, eller lim inn en hel tabell med overskrifter</translation>
    </message>
    <message>
        <source>the block goes past the last station. Insert stations first, or paste it with its column of x</source>
        <translation>blokken går forbi siste spant. Sett inn spant først, eller lim den inn med x-kolonnen</translation>
    </message>
    <message>
        <source>a new station needs its x</source>
        <translation>et nytt spant må ha en x</translation>
    </message>
    <message>
        <source>the knuckles and inner sides that the hull had are gone; Undo brings them back</source>
        <translation>knekkene og innersidene som skroget hadde, er borte; Angre henter dem tilbake</translation>
    </message>
    <message>
        <source>Paste table</source>
        <translation>Lim inn tabell</translation>
    </message>
    <message>
        <source>the pasted table</source>
        <translation>den innlimte tabellen</translation>
    </message>
    <message>
        <source>the pasted table replaced all offsets</source>
        <translation>den innlimte tabellen erstattet hele spantetabellen</translation>
    </message>
</context>
<context>
    <name>evolute::HandleModel</name>
    <message>
        <source>Position x</source>
        <translation>Posisjon x</translation>
    </message>
    <message>
        <source>Half-breadth</source>
        <translation>Halvbredde</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Høyde</translation>
    </message>
    <message>
        <source>Rake</source>
        <translation>Fall</translation>
    </message>
    <message>
        <source>the block is larger than the table</source>
        <translation>blokken er større enn tabellen</translation>
    </message>
</context>
<context>
    <name>evolute::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Håndbok</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Tilbake</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Innhold</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Søk på denne siden</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Håndboken er på engelsk.</translation>
    </message>
</context>
<context>
    <name>evolute::HullPage</name>
    <message>
        <source>Drawing the lines</source>
        <translation>Tegner linjene</translation>
    </message>
    <message>
        <source>GZ curve</source>
        <translation>GZ-kurve</translation>
    </message>
    <message>
        <source>Keep reference</source>
        <translation>Lås referansen</translation>
    </message>
    <message>
        <source>Keep comparing with the same earlier ship through all the edits that follow</source>
        <translation>Sammenlign med det samme tidligere skipet gjennom alle videre endringer</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Spantetabell</translation>
    </message>
    <message>
        <source>This hull is a mesh, so it has no offsets to edit. Cut it into stations to get some.</source>
        <translation>Dette skroget er et flatenett og har ingen spantetabell å redigere. Del det opp i spant for å få en.</translation>
    </message>
    <message>
        <source>Cut into stations…</source>
        <translation>Del opp i spant…</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Sett inn</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Slett</translation>
    </message>
    <message>
        <source>mark it on the Stability page, under “Openings and windage”</source>
        <translation>marker den på Stabilitet-siden, under «Åpninger og vindareal»</translation>
    </message>
    <message>
        <source>Loading condition</source>
        <translation>Lastekondisjon</translation>
    </message>
    <message>
        <source>The loading for the figures, the GZ curve and the 3-D view</source>
        <translation>Lasten som tallene, GZ-kurven og 3D-visningen gjelder for</translation>
    </message>
    <message>
        <source>As set on the Stability page</source>
        <translation>Som på Stabilitet</translation>
    </message>
    <message>
        <source>Click a part in a drawing. Drag its round handle to move it, and the square ones to shape it.</source>
        <translation>Klikk på en del i en tegning. Dra i det runde håndtaket for å flytte den, og i de firkantede for å forme den.</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Legg til en del</translation>
    </message>
    <message>
        <source>Colouring</source>
        <translation>Fargelegging</translation>
    </message>
    <message>
        <source>What the colours of the hull show</source>
        <translation>Hva fargene på skroget viser</translation>
    </message>
    <message>
        <source>These parts do not meet the surface of the hull, but count as buoyant: %1</source>
        <translation>Disse delene møter ikke skrogets overflate, men regnes med oppdrift: %1</translation>
    </message>
</context>
<context>
    <name>evolute::HydrostaticsPage</name>
    <message>
        <source>MCT uses GMl, with KG %1</source>
        <translation>MCT bruker GMl, med KG %1</translation>
    </message>
    <message>
        <source>MCT uses GMl, with KG %1, and the waterline&apos;s length, since there are no perpendiculars</source>
        <translation>MCT bruker GMl, med KG %1, og vannlinjelengden, siden perpendikulærer mangler</translation>
    </message>
    <message>
        <source>LCB</source>
        <translation>LCB</translation>
    </message>
    <message>
        <source>station 0 is at x = %1 and station 10 at %2. The fore body&apos;s curves are dashed</source>
        <translation>spant 0 ligger ved x = %1 og spant 10 ved %2. Forskipets kurver er stiplet</translation>
    </message>
    <message>
        <source>KN is for this trim, held at every heel</source>
        <translation>KN gjelder denne trimmen, holdt fast ved alle krengevinkler</translation>
    </message>
    <message>
        <source>KN is for free trim, starting from level keel</source>
        <translation>KN gjelder fri trim, med utgangspunkt i rett kjøl</translation>
    </message>
    <message>
        <source>the top of the table of offsets is taken as a flat, watertight deck</source>
        <translation>toppen av spantetabellen regnes som et flatt, vanntett dekk</translation>
    </message>
    <message>
        <source>Calculating hydrostatics</source>
        <translation>Beregner hydrostatikk</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Trim</translation>
    </message>
    <message>
        <source>Angle of trim: positive by the head, negative by the stern</source>
        <translation>Trimvinkel: positiv ved forlig trim, negativ ved akterlig</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Fra</translation>
    </message>
    <message>
        <source>The first draught in the tables</source>
        <translation>Første dypgang i tabellene</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Til</translation>
    </message>
    <message>
        <source>The last draught in the tables</source>
        <translation>Siste dypgang i tabellene</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Steg</translation>
    </message>
    <message>
        <source>The step between the draughts in the tables</source>
        <translation>Mellom dypgangene i tabellene</translation>
    </message>
    <message>
        <source>Draughts in the tables</source>
        <translation>Dypganger i tabellene</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>the first draught cannot be above the last</source>
        <translation>første dypgang kan ikke være større enn siste</translation>
    </message>
    <message>
        <source>the last draught cannot be below the first</source>
        <translation>siste dypgang kan ikke være mindre enn første</translation>
    </message>
    <message>
        <source>the trim must lie between −45° and 45°</source>
        <translation>trimmen må ligge mellom −45° og 45°</translation>
    </message>
    <message>
        <source>Curves of form</source>
        <translation>Kurveblad</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabell</translation>
    </message>
    <message>
        <source>Sectional areas</source>
        <translation>Spantearealer</translation>
    </message>
    <message>
        <source>Bonjean curves</source>
        <translation>Bonjeankurver</translation>
    </message>
    <message>
        <source>Cross curves</source>
        <translation>Krysskurver</translation>
    </message>
    <message>
        <source>trimmed %1</source>
        <translation>trim %1</translation>
    </message>
</context>
<context>
    <name>evolute::ImportCommands</name>
    <message>
        <source>Reading the hull</source>
        <translation>Leser skroget</translation>
    </message>
    <message>
        <source>there is no table on the clipboard; copy its cells, with their headings, in a spreadsheet first</source>
        <translation>det er ingen tabell på utklippstavlen; kopier først cellene, med overskrifter, i et regneark</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>utklippstavlen</translation>
    </message>
    <message>
        <source>Pasted hull</source>
        <translation>Innlimt skrog</translation>
    </message>
    <message>
        <source>Offsets as CSV (*.csv)</source>
        <translation>Spantetabell som CSV (*.csv)</translation>
    </message>
    <message>
        <source>Offsets as a workbook (*.xlsx)</source>
        <translation>Spantetabell som arbeidsbok (*.xlsx)</translation>
    </message>
    <message>
        <source>Surface as STL (*.stl)</source>
        <translation>Overflate som STL (*.stl)</translation>
    </message>
    <message>
        <source>Surface as OBJ (*.obj)</source>
        <translation>Overflate som OBJ (*.obj)</translation>
    </message>
    <message>
        <source>GHS geometry (*.gf)</source>
        <translation>GHS-geometri (*.gf)</translation>
    </message>
    <message>
        <source>Lines plan as DXF (*.dxf)</source>
        <translation>Linjetegning som DXF (*.dxf)</translation>
    </message>
    <message>
        <source>Lines plan as SVG (*.svg)</source>
        <translation>Linjetegning som SVG (*.svg)</translation>
    </message>
    <message>
        <source>Lines plan as PDF (*.pdf)</source>
        <translation>Linjetegning som PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export the hull</source>
        <translation>Eksporter skroget</translation>
    </message>
    <message>
        <source>wrote %1</source>
        <translation>skrev %1</translation>
    </message>
    <message>
        <source>Surfaces as IGES (*.igs)</source>
        <translation>Flater som IGES (*.igs)</translation>
    </message>
    <message>
        <source>Surfaces as STEP (*.stp)</source>
        <translation>Flater som STEP (*.stp)</translation>
    </message>
    <message>
        <source>Wetted hull as WAMIT panels (*.gdf)</source>
        <translation>Vått skrog som WAMIT-paneler (*.gdf)</translation>
    </message>
</context>
<context>
    <name>evolute::ImportDialog</name>
    <message>
        <source>Reading the hull</source>
        <translation>Leser skroget</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Nothing had to be assumed or repaired.</source>
        <translation>Ingenting måtte antas eller repareres.</translation>
    </message>
    <message>
        <source>There is no hull yet. The reason is below.</source>
        <translation>Det finnes ikke noe skrog ennå. Årsaken står nedenfor.</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volum</translation>
    </message>
    <message>
        <source>The volume of the whole hull</source>
        <translation>Av hele skroget</translation>
    </message>
</context>
<context>
    <name>evolute::IncliningPlanner</name>
    <message>
        <source>Expected displacement</source>
        <translation>Ventet deplasement</translation>
    </message>
    <message>
        <source>Expected GM</source>
        <translation>Ventet GM</translation>
    </message>
    <message>
        <source>Shift of the weight</source>
        <translation>Flytting av vekten</translation>
    </message>
    <message>
        <source>The distance from the centreline to the side is half the breadth</source>
        <translation>Fra senterlinjen til siden er det halve bredden</translation>
    </message>
    <message>
        <source>Target heel</source>
        <translation>Ønsket vinkel</translation>
    </message>
    <message>
        <source>From 1° to 4° to each side</source>
        <translation>Fra 1° til 4° til hver side</translation>
    </message>
    <message>
        <source>Target deflection</source>
        <translation>Ønsket utslag</translation>
    </message>
    <message>
        <source>Breadth</source>
        <translation>Bredde</translation>
    </message>
    <message>
        <source>Period of a full roll</source>
        <translation>Hel rulleperiode</translation>
    </message>
    <message>
        <source>From port to starboard and back to port. Time several rolls</source>
        <translation>Babord, styrbord og babord igjen; ta tiden på flere</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planlegging</translation>
    </message>
    <message>
        <source>Before the test</source>
        <translation>Før prøven</translation>
    </message>
    <message>
        <source>GM from a timed roll, for small ships</source>
        <translation>GM fra målt rulleperiode, for små skip</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Skip</translation>
    </message>
    <message>
        <source>it must be above zero, and at most 15°</source>
        <translation>verdien må være over null og høyst 15°</translation>
    </message>
    <message>
        <source>Shift %1, and hang a pendulum of %2.</source>
        <translation>Flytt %1, og heng opp en pendel på %2.</translation>
    </message>
    <message>
        <source>GM is about %1, from %2 to %3.</source>
        <translation>GM er omtrent %1, fra %2 til %3.</translation>
    </message>
    <message>
        <source> But the ship is over %1 long, and the factors do not apply to it.</source>
        <translation> Men skipet er over %1 langt, og faktorene gjelder ikke for det.</translation>
    </message>
    <message>
        <source>Change the plan</source>
        <translation>Endre planen</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>påkrevd</translation>
    </message>
</context>
<context>
    <name>evolute::IncliningView</name>
    <message>
        <source>Pendulums</source>
        <translation>Pendler</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Flyttinger</translation>
    </message>
    <message>
        <source>Slack tanks</source>
        <translation>Slakke tanker</translation>
    </message>
    <message>
        <source>Surplus and missing weights</source>
        <translation>Overskytende og manglende vekter</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagram</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultater</translation>
    </message>
    <message>
        <source>Leave out the outliers</source>
        <translation>Utelat de avvikende</translation>
    </message>
    <message>
        <source>Use as the project&apos;s lightship</source>
        <translation>Bruk som prosjektets lettskip</translation>
    </message>
    <message>
        <source>The draught at the perpendicular above the baseline, as the mean of both sides</source>
        <translation>Over basislinjen ved perpendikulæren, som middel av begge sider</translation>
    </message>
    <message>
        <source>Draught aft</source>
        <translation>Dypgang akter</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Forut</translation>
    </message>
    <message>
        <source>The density of the water, as measured alongside</source>
        <translation>Tettheten, målt ved skipssiden</translation>
    </message>
    <message>
        <source>Hydrostatics from</source>
        <translation>Hydrostatikk fra</translation>
    </message>
    <message>
        <source>The hull, at the actual trim</source>
        <translation>Skroget, ved faktisk trim</translation>
    </message>
    <message>
        <source>Hydrostatic tables</source>
        <translation>Hydrostatiske tabeller</translation>
    </message>
    <message>
        <source>Change the test&apos;s hydrostatics</source>
        <translation>Endre prøvens hydrostatikk</translation>
    </message>
    <message>
        <source>Lpp</source>
        <translation>Lpp</translation>
    </message>
    <message>
        <source>Breadth</source>
        <translation>Bredde</translation>
    </message>
    <message>
        <source>For the report</source>
        <translation>Til rapporten</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Dybde</translation>
    </message>
    <message>
        <source>LCF aft of midships</source>
        <translation>LCF aktenfor ⊗</translation>
    </message>
    <message>
        <source>How far the centre of flotation is aft of midships</source>
        <translation>Hvor langt aktenfor midtskips flotasjonssenteret ligger</translation>
    </message>
    <message>
        <source>Design trim</source>
        <translation>Konstr.trim</translation>
    </message>
    <message>
        <source>The trim by the stern for which the tables were calculated</source>
        <translation>Akterlig, som tabellene er laget for</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ingen</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Deplasement</translation>
    </message>
    <message>
        <source>Density of the tables</source>
        <translation>Tabellens tetthet</translation>
    </message>
    <message>
        <source>The density of water for which the tables were calculated</source>
        <translation>Tettheten som tabellene er laget for</translation>
    </message>
    <message>
        <source>the sea</source>
        <translation>sjøvann</translation>
    </message>
    <message>
        <source>KM</source>
        <translation>KM</translation>
    </message>
    <message>
        <source>LCB</source>
        <translation>LCB</translation>
    </message>
    <message>
        <source>Forward of x = 0</source>
        <translation>Foran x = 0</translation>
    </message>
    <message>
        <source>MCT</source>
        <translation>MCT</translation>
    </message>
    <message>
        <source>Import readings</source>
        <translation>Importer avlesninger</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>A table headed moment, and tangent or heel. It replaces these readings</source>
        <translation>En tabell med overskriftene moment, og tangent eller heel. Den erstatter disse avlesningene</translation>
    </message>
    <message>
        <source>Weights and tanks on board</source>
        <translation>Vekter og tanker om bord</translation>
    </message>
    <message>
        <source>Use the inclined lightship</source>
        <translation>Bruk lettskipet fra krengeprøven</translation>
    </message>
    <message>
        <source>Enter the hydrostatic tables at %1, the draught at LCF:</source>
        <translation>Gå inn i tabellene med %1, dypgangen ved F:</translation>
    </message>
    <message>
        <source>From the hydrostatic tables, at the draught at LCF:</source>
        <translation>Fra tabellene, for dypgangen ved F:</translation>
    </message>
    <message>
        <source>the reading of pendulum %1 is an outlier</source>
        <translation>pendel %1 avviker fra linjen</translation>
    </message>
    <message>
        <source>This is the project&apos;s lightship</source>
        <translation>Er prosjektets lettskip</translation>
    </message>
    <message>
        <source>Water density</source>
        <translation>Vannets tetthet</translation>
    </message>
    <message>
        <source>Amidships</source>
        <translation>Midtskips</translation>
    </message>
    <message>
        <source>If it is given, the displacement is corrected for hog or sag</source>
        <translation>Hvis den er oppgitt, korrigeres deplasementet for hogging eller sagging</translation>
    </message>
    <message>
        <source>The hull hogs by %1.</source>
        <translation>Skroget har %1 hogging.</translation>
    </message>
    <message>
        <source>The hull sags by %1.</source>
        <translation>Skroget har %1 sagging.</translation>
    </message>
</context>
<context>
    <name>evolute::IntegrationPanels</name>
    <message>
        <source>Waterline</source>
        <translation>Vannlinje</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Utregning</translation>
    </message>
    <message>
        <source>Error against step</source>
        <translation>Feil mot steg</translation>
    </message>
</context>
<context>
    <name>evolute::LeakView</name>
    <message>
        <source>Where it leaks</source>
        <translation>Hvor det lekker</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
</context>
<context>
    <name>evolute::LessonBar</name>
    <message>
        <source>Previous step</source>
        <translation>Forrige trinn</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Neste trinn</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leksjon</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Rediger…</translation>
    </message>
    <message>
        <source>Make, change, open and save lessons</source>
        <translation>Lag, endre, åpne og lagre leksjoner</translation>
    </message>
    <message>
        <source>Lessons (*.json)</source>
        <translation>Leksjoner (*.json)</translation>
    </message>
    <message>
        <source>New lesson from this view…</source>
        <translation>Ny leksjon fra denne visningen…</translation>
    </message>
    <message>
        <source>Open a lesson file…</source>
        <translation>Åpne en leksjonsfil…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Åpne en leksjon</translation>
    </message>
    <message>
        <source>Add this view as the next step…</source>
        <translation>Legg til visningen som neste trinn…</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Legg til et trinn</translation>
    </message>
    <message>
        <source>Change the caption and title…</source>
        <translation>Endre tekst og tittel…</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Endre trinnet</translation>
    </message>
    <message>
        <source>Delete this step…</source>
        <translation>Slett dette trinnet…</translation>
    </message>
    <message>
        <source>Delete a step</source>
        <translation>Slett et trinn</translation>
    </message>
    <message>
        <source>Delete step %1 of “%2”?</source>
        <translation>Vil du slette trinn %1 i «%2»?</translation>
    </message>
    <message>
        <source>Save the lesson as a file…</source>
        <translation>Lagre leksjonen som fil…</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>Lagre leksjonen</translation>
    </message>
    <message>
        <source>Delete the lesson…</source>
        <translation>Slett leksjonen…</translation>
    </message>
    <message>
        <source>Delete a lesson</source>
        <translation>Slett en leksjon</translation>
    </message>
    <message>
        <source>Delete “%1” permanently?</source>
        <translation>Vil du slette «%1» for godt?</translation>
    </message>
    <message>
        <source>No lesson</source>
        <translation>Ingen leksjon</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 av %2</translation>
    </message>
    <message>
        <source>A lesson could not be read. %1</source>
        <translation>En leksjon kunne ikke leses. %1</translation>
    </message>
    <message>
        <source>The arrow keys move the picture, and Esc ends the presentation.</source>
        <translation>Piltastene beveger bildet, og Esc avslutter presentasjonen.</translation>
    </message>
    <message>
        <source>Choose a lesson and step through it, or explore with the sliders and by dragging.</source>
        <translation>Velg en leksjon og bla gjennom den, eller utforsk med glidebryterne og ved å dra.</translation>
    </message>
    <message>
        <source>A step is a view and a caption. Your lessons are kept as you change them.</source>
        <translation>Et trinn er en visning og en tekst. Leksjonene dine lagres etter hvert som du endrer dem.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tittel</translation>
    </message>
    <message>
        <source>The lesson&apos;s title</source>
        <translation>Leksjonens tittel</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>What the class reads at this step</source>
        <translation>Det klassen leser på dette trinnet</translation>
    </message>
    <message>
        <source>Time to move from the previous step</source>
        <translation>Overgang fra forrige trinn på</translation>
    </message>
    <message>
        <source>it must lie between 0 and 600 s</source>
        <translation>verdien må ligge mellom 0 og 600 s</translation>
    </message>
    <message>
        <source>Then release the body</source>
        <translation>Slipp deretter</translation>
    </message>
    <message>
        <source>the lesson needs a title</source>
        <translation>leksjonen må ha en tittel</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>Ny leksjon</translation>
    </message>
    <message>
        <source>%1 (my copy)</source>
        <translation>%1 (min kopi)</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Leksjoner</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Eksporter…</translation>
    </message>
    <message>
        <source>Write the lesson as a web page, slides, a worksheet or an animation</source>
        <translation>Skriv leksjonen som nettside, lysbilder, oppgaveark eller animasjon</translation>
    </message>
    <message>
        <source>Write an exercise for this step…</source>
        <translation>Skriv en oppgave til dette steget…</translation>
    </message>
    <message>
        <source>Copy this step</source>
        <translation>Kopier dette steget</translation>
    </message>
    <message>
        <source>Move this step earlier</source>
        <translation>Flytt dette steget tidligere</translation>
    </message>
    <message>
        <source>Move this step later</source>
        <translation>Flytt dette steget senere</translation>
    </message>
    <message>
        <source>Double-click to edit the caption</source>
        <translation>Dobbeltklikk for å redigere teksten</translation>
    </message>
    <message>
        <source>Replace this step with this view…</source>
        <translation>Erstatt dette steget med dette bildet…</translation>
    </message>
    <message>
        <source>Replace a step</source>
        <translation>Erstatt et steg</translation>
    </message>
    <message>
        <source>Replace the view of step %1? This cannot be undone.</source>
        <translation>Vil du erstatte bildet i steg %1? Dette kan ikke angres.</translation>
    </message>
</context>
<context>
    <name>evolute::LimitCurve</name>
    <message>
        <source>Finding the limiting KG</source>
        <translation>Finner grense-KG</translation>
    </message>
    <message>
        <source>Choose some rules first.</source>
        <translation>Velg regler først.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Arbeider…</translation>
    </message>
</context>
<context>
    <name>evolute::LimitView</name>
    <message>
        <source>Limiting KG</source>
        <translation>Grense-KG</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenser</translation>
    </message>
    <message>
        <source>This needs the KG that the curve was drawn for, and rules that can all be evaluated.</source>
        <translation>Dette krever KG som kurven er tegnet for, og regler som alle kan vurderes.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nå</translation>
    </message>
    <message>
        <source>Form of the limit</source>
        <translation>Grensens form</translation>
    </message>
    <message>
        <source>Maximum KG</source>
        <translation>Største KG</translation>
    </message>
    <message>
        <source>Minimum GM</source>
        <translation>Minste GM</translation>
    </message>
</context>
<context>
    <name>evolute::LineEditor</name>
    <message>
        <source>Rake the transom</source>
        <translation>Gi akterspeilet fall</translation>
    </message>
    <message>
        <source>Move a handle</source>
        <translation>Flytt et håndtak</translation>
    </message>
    <message>
        <source>There is no room for a handle there. Insert a station first.</source>
        <translation>Det er ikke plass til et håndtak der. Sett inn et spant først.</translation>
    </message>
    <message>
        <source>Fair the line</source>
        <translation>Glatt ut linjen</translation>
    </message>
</context>
<context>
    <name>evolute::LinesCanvas</name>
    <message>
        <source>Body plan</source>
        <translation>Spanteriss</translation>
    </message>
    <message>
        <source>Profile and half-breadth plan</source>
        <translation>Profil og vannlinjeriss</translation>
    </message>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1, z %2</translation>
    </message>
    <message>
        <source>x %1, z %2</source>
        <translation>x %1, z %2</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1, y %2</translation>
    </message>
</context>
<context>
    <name>evolute::LinesView</name>
    <message>
        <source>Station %1, x %2</source>
        <translation>Spant %1, x %2</translation>
    </message>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1, z %2</translation>
    </message>
    <message>
        <source>Move points</source>
        <translation>Flytt punkter</translation>
    </message>
    <message>
        <source>Nudge points</source>
        <translation>Finjuster punkter</translation>
    </message>
</context>
<context>
    <name>evolute::LiveVerdict</name>
    <message>
        <source>Checking the rules</source>
        <translation>Kontrollerer reglene</translation>
    </message>
    <message>
        <source>Least margin</source>
        <translation>Minste margin</translation>
    </message>
    <message>
        <source>Of the criterion whose margin is the least share of its limit</source>
        <translation>For kriteriet der marginen er minst i forhold til grensen</translation>
    </message>
</context>
<context>
    <name>evolute::LoadStudy</name>
    <message>
        <source>Calculating the loading condition</source>
        <translation>Beregner lastekondisjonen</translation>
    </message>
</context>
<context>
    <name>evolute::LoadTables</name>
    <message>
        <source>Sounding table</source>
        <translation>Peiletabell</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Summer</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Tank</translation>
    </message>
    <message>
        <source>Add a tank from a mesh…</source>
        <translation>Legg til tank fra flatenett…</translation>
    </message>
    <message>
        <source>Tanks</source>
        <translation>Tanker</translation>
    </message>
    <message>
        <source>Or type a box in the last row; the hull clips it.</source>
        <translation>Eller skriv inn en kasse i siste rad; skroget beskjærer den.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Vekter</translation>
    </message>
    <message>
        <source>Lightship</source>
        <translation>Lettskip</translation>
    </message>
    <message>
        <source>Soundings</source>
        <translation>Peilinger</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Kondisjon</translation>
    </message>
    <message>
        <source>FSM</source>
        <translation>FSM</translation>
    </message>
    <message>
        <source>Free-surface moment, for a liquid that is not among the tanks</source>
        <translation>Moment fra fri væskeoverflate, for en væske som ikke er blant tankene</translation>
    </message>
    <message>
        <source>Tank %1</source>
        <translation>Tank %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 max</source>
        <translation>%1 maks</translation>
    </message>
    <message>
        <source>Positive to port</source>
        <translation>Positiv mot babord</translation>
    </message>
    <message>
        <source>this tank&apos;s shape comes from its mesh</source>
        <translation>denne tankens form kommer fra flatenettet</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Tetthet</translation>
    </message>
    <message>
        <source>The density of the contents</source>
        <translation>Av innholdet</translation>
    </message>
    <message>
        <source>Perm.</source>
        <translation>Perm.</translation>
    </message>
    <message>
        <source>Permeability: the percentage of the tank&apos;s volume that liquid can fill</source>
        <translation>Permeabilitet: andelen av rommet som væske kan fylle</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>From 98 % full, an ordinary tank counts as solid, and a cargo tank as if at 98 %. A consumable counts with its largest free-surface moment</source>
        <translation>Fra 98 % fylling regnes en vanlig tank som fast vekt, og en lastetank som om den var 98 % full. En forbrukstank regnes med sitt største moment fra fri væskeoverflate</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapasitet</translation>
    </message>
    <message>
        <source>the lightship cannot contain tanks; paste that table under “Weights”</source>
        <translation>lettskipet har ingen tanker; lim inn den tabellen under «Vekter»</translation>
    </message>
    <message>
        <source>Paste loads</source>
        <translation>Lim inn laster</translation>
    </message>
    <message>
        <source>Add a tank</source>
        <translation>Legg til en tank</translation>
    </message>
    <message>
        <source>Meshes in metres and the ship&apos;s axes (*.stl *.obj)</source>
        <translation>Flatenett i meter og skipets akser (*.stl *.obj)</translation>
    </message>
    <message>
        <source>%1 is not a mesh</source>
        <translation>%1 er ikke et flatenett</translation>
    </message>
    <message>
        <source>These weights</source>
        <translation>Disse vektene</translation>
    </message>
    <message>
        <source>the pasted table contains several conditions; paste one of them, or import their file under “Conditions”</source>
        <translation>det er flere kondisjoner; lim inn én av dem, eller importer filen under «Kondisjoner»</translation>
    </message>
</context>
<context>
    <name>evolute::LoadingPage</name>
    <message>
        <source>Condition</source>
        <translation>Kondisjon</translation>
    </message>
    <message>
        <source>All conditions</source>
        <translation>Alle kondisjoner</translation>
    </message>
    <message>
        <source>Inclining test</source>
        <translation>Krengeprøve</translation>
    </message>
    <message>
        <source>by the head</source>
        <translation>forlig</translation>
    </message>
    <message>
        <source>by the stern</source>
        <translation>akterlig</translation>
    </message>
    <message>
        <source>loll</source>
        <translation>loll</translation>
    </message>
    <message>
        <source>to starboard</source>
        <translation>mot styrbord</translation>
    </message>
    <message>
        <source>to port</source>
        <translation>mot babord</translation>
    </message>
    <message>
        <source>enter the lightship and the weights below, or import them under “Conditions”</source>
        <translation>oppgi lettskip og vekter nedenfor, eller importer dem under «Kondisjoner»</translation>
    </message>
</context>
<context>
    <name>evolute::LongLinesView</name>
    <message>
        <source>Handles</source>
        <translation>Håndtak</translation>
    </message>
    <message>
        <source>Long lines</source>
        <translation>Linjer</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linje</translation>
    </message>
    <message>
        <source>Add a handle</source>
        <translation>Nytt håndtak</translation>
    </message>
    <message>
        <source>A double-click on the line adds one too</source>
        <translation>Et dobbeltklikk på linjen legger også til ett</translation>
    </message>
    <message>
        <source>Remove the handle</source>
        <translation>Fjern håndtaket</translation>
    </message>
    <message>
        <source>The line stays as it is</source>
        <translation>Linjen blir som den er</translation>
    </message>
    <message>
        <source>Add a chine…</source>
        <translation>Nytt knekk…</translation>
    </message>
    <message>
        <source>Remove the chine</source>
        <translation>Fjern knekket</translation>
    </message>
    <message>
        <source>Round it off into a bilge</source>
        <translation>Rund det av til et slag</translation>
    </message>
    <message>
        <source>Fair the line</source>
        <translation>Glatt ut linjen</translation>
    </message>
    <message>
        <source>Make it the smooth curve through its handles</source>
        <translation>Gjør den til den glatte kurven gjennom håndtakene</translation>
    </message>
    <message>
        <source>Straight sections</source>
        <translation>Rette spant</translation>
    </message>
    <message>
        <source>Make the sections straight from this line to its neighbours</source>
        <translation>Gjør spantene rette fra denne linjen til nabolinjene</translation>
    </message>
    <message>
        <source>Transom</source>
        <translation>Akterspeil</translation>
    </message>
    <message>
        <source>Drag a handle in a drawing, or type its place. The other handles stay where they are.</source>
        <translation>Dra et håndtak i en tegning, eller skriv plasseringen. De andre håndtakene står stille.</translation>
    </message>
    <message>
        <source>The rake is measured from the vertical. It is positive if the top is further aft than the foot.</source>
        <translation>Fallet måles fra loddlinjen. Det er positivt når toppen er lenger akter enn foten.</translation>
    </message>
    <message>
        <source>The angle of the bottom, from the keel to the lowest chine or to half the breadth.</source>
        <translation>Bunnens vinkel, fra kjølen til det laveste knekket eller til halve bredden.</translation>
    </message>
    <message>
        <source>The angle of the topsides from the vertical, up to the sheer.</source>
        <translation>Skutesidens vinkel fra loddlinjen, opp til springet.</translation>
    </message>
    <message>
        <source>The radius of the turn from the bottom into the side.</source>
        <translation>Radien i overgangen fra bunn til side.</translation>
    </message>
    <message>
        <source>A hull with a chine has no bilge radius. Remove the chine first.</source>
        <translation>Et skrog med knekk har ingen slagradius. Fjern knekket først.</translation>
    </message>
    <message>
        <source>Add a chine</source>
        <translation>Legg til et knekk</translation>
    </message>
    <message>
        <source>The new chine lies on the present surface. Drag its handles afterwards.</source>
        <translation>Det nye knekket ligger på den nåværende flaten. Dra i håndtakene etterpå.</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Over</translation>
    </message>
    <message>
        <source>Share of the girth</source>
        <translation>Andel av omkretsen</translation>
    </message>
    <message>
        <source>From that line up to the next</source>
        <translation>Fra den linjen opp til den neste</translation>
    </message>
    <message>
        <source>Straight sections on both sides of it</source>
        <translation>Rette spant på begge sider av det</translation>
    </message>
</context>
<context>
    <name>evolute::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fil</translation>
    </message>
    <message>
        <source>&amp;New hull…</source>
        <translation>&amp;Nytt skrog…</translation>
    </message>
    <message>
        <source>New ship from a &amp;table</source>
        <translation>Nytt skip fra en &amp;tabell</translation>
    </message>
    <message>
        <source>My ship</source>
        <translation>Mitt skip</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Åpne…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Åpne n&amp;ylig brukt</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Åpne e&amp;ksempel</translation>
    </message>
    <message>
        <source>Biran&apos;s 3,900 t ship, from its table</source>
        <translation>Birans skip på 3900 t, fra tabell</translation>
    </message>
    <message>
        <source>Biran&apos;s 3,900 t ship</source>
        <translation>Birans skip på 3900 t</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Lagre</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Lagre &amp;som…</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importer…</translation>
    </message>
    <message>
        <source>Import from the &amp;clipboard</source>
        <translation>Importer fra &amp;utklippstavlen</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Eksporter…</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>&amp;Rapport…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Avslutt</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Rediger</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Angre</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Gjør om</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Vis</translation>
    </message>
    <message>
        <source>&amp;Next pane</source>
        <translation>&amp;Neste rute</translation>
    </message>
    <message>
        <source>&amp;Previous pane</source>
        <translation>&amp;Forrige rute</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Språk</translation>
    </message>
    <message>
        <source>&amp;Imperial units</source>
        <translation>&amp;Britiske enheter</translation>
    </message>
    <message>
        <source>Change units</source>
        <translation>Endre enheter</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>&amp;Mørkt tema</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>F&amp;ullskjerm</translation>
    </message>
    <message>
        <source>the language changes at the next start</source>
        <translation>språket endres ved neste oppstart</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>Som systemet</translation>
    </message>
    <message>
        <source>The translations are model-made</source>
        <translation>Oversettelsene er laget av en språkmodell</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hjelp</translation>
    </message>
    <message>
        <source>&amp;Help on this page</source>
        <translation>&amp;Hjelp for denne siden</translation>
    </message>
    <message>
        <source>&amp;First steps</source>
        <translation>&amp;Kom i gang</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>Hånd&amp;bok</translation>
    </message>
    <message>
        <source>&amp;About Evolute</source>
        <translation>&amp;Om Evolute</translation>
    </message>
    <message>
        <source>About Evolute</source>
        <translation>Om Evolute</translation>
    </message>
    <message>
        <source>Evolute %1: ship hydrostatics and stability.

It has no class approval. It uses Qt, and Qt Charts under the GNU General Public License, version 3.</source>
        <translation>Evolute %1: hydrostatikk og stabilitet for skip.

Programmet har ingen klassegodkjenning. Det bruker Qt, og Qt Charts under GNU General Public License, versjon 3.</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Skrog</translation>
    </message>
    <message>
        <source>Hydrostatics</source>
        <translation>Hydrostatikk</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilitet</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Lasting</translation>
    </message>
    <message>
        <source>Classroom</source>
        <translation>Klasserom</translation>
    </message>
    <message>
        <source>Digitizer</source>
        <translation>Digitalisering</translation>
    </message>
    <message>
        <source>Sailing</source>
        <translation>Seiling</translation>
    </message>
    <message>
        <source>length %1, breadth %2, height %3 overall</source>
        <translation>største lengde %1, bredde %2, høyde %3</translation>
    </message>
    <message>
        <source>This project has no hull. Its tables and traced curves are on the Stability page.
For a hull, choose File › New hull or File › Open.</source>
        <translation>Dette prosjektet har ikke noe skrog. Tabellene og de sporede kurvene er på Stabilitet-siden.
For et skrog, velg Fil › Nytt skrog eller Fil › Åpne.</translation>
    </message>
    <message>
        <source>Pre&amp;sent</source>
        <translation>Pre&amp;senter</translation>
    </message>
    <message>
        <source>End the presentation</source>
        <translation>Avslutt presentasjonen</translation>
    </message>
</context>
<context>
    <name>evolute::MeshOptionsEditor</name>
    <message>
        <source>Unit</source>
        <translation>Enhet</translation>
    </message>
    <message>
        <source>Forward axis</source>
        <translation>Akse forover</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Akse opp</translation>
    </message>
    <message>
        <source>Mirror a half hull</source>
        <translation>Speil halvt skrog</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nei</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basislinje</translation>
    </message>
    <message>
        <source>at a height</source>
        <translation>i en høyde</translation>
    </message>
    <message>
        <source>at the keel</source>
        <translation>ved kjølen</translation>
    </message>
    <message>
        <source>Baseline height</source>
        <translation>Basishøyde</translation>
    </message>
    <message>
        <source>The height of the baseline in the file. Draughts and KG are measured from there</source>
        <translation>Hvor basislinjen ligger i filen. Dypganger og KG regnes derfra</translation>
    </message>
    <message>
        <source>Lpp</source>
        <translation>Lpp</translation>
    </message>
    <message>
        <source>Length between perpendiculars, the aft one at x = 0</source>
        <translation>Lengde mellom perpendikulærene, med den aktre ved x = 0</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ingen</translation>
    </message>
    <message>
        <source>A mesh file does not say what its unit is or which way the ship points. Set them here until the drawing and the dimensions are right.</source>
        <translation>En flatenettfil sier ikke hvilken enhet den har, eller hvilken vei skipet peker. Juster dette her til tegningen og målene stemmer.</translation>
    </message>
    <message>
        <source>Deck an open boat</source>
        <translation>Gi en åpen båt dekk</translation>
    </message>
    <message>
        <source>The top is</source>
        <translation>Toppen er</translation>
    </message>
    <message>
        <source>a deck</source>
        <translation>et dekk</translation>
    </message>
    <message>
        <source>the waterline</source>
        <translation>vannlinjen</translation>
    </message>
    <message>
        <source>The file gives its unit, but not which way the ship points. Check the drawing and the dimensions.</source>
        <translation>Filen oppgir enheten, men ikke hvilken vei skipet peker. Kontroller tegningen og målene.</translation>
    </message>
    <message>
        <source>Layers and bodies</source>
        <translation>Lag og legemer</translation>
    </message>
</context>
<context>
    <name>evolute::NumberField</name>
    <message>
        <source>it must be above zero</source>
        <translation>verdien må være over null</translation>
    </message>
</context>
<context>
    <name>evolute::OffsetEditor</name>
    <message>
        <source>%1 at station %2 is out of line; its neighbours suggest %3.</source>
        <translation>%1 på spant %2 skiller seg ut; naboene tilsier %3.</translation>
    </message>
</context>
<context>
    <name>evolute::OffsetModel</name>
    <message>
        <source>This value is read from the curve. Type here to give the station an offset on this waterline.</source>
        <translation>Avlest på kurven. Skriver du her, får spantet et mål på denne vannlinjen.</translation>
    </message>
    <message>
        <source>Change offset</source>
        <translation>Endre spantemål</translation>
    </message>
    <message>
        <source>Change offsets</source>
        <translation>Endre spantemål</translation>
    </message>
    <message numerus="yes">
        <source>That removed %n offsets beyond the new keel or deck. Undo brings them back.</source>
        <translation>
            <numerusform>Dette fjernet %n spantemål utenfor ny kjøl eller nytt dekk. Angre henter det tilbake.</numerusform>
            <numerusform>Dette fjernet %n spantemål utenfor ny kjøl eller nytt dekk. Angre henter dem tilbake.</numerusform>
        </translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>rad %1, kolonne %2</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Ingenting ble endret.</translation>
    </message>
</context>
<context>
    <name>evolute::OffsetTables</name>
    <message>
        <source>Half-breadths</source>
        <translation>Halvbredder</translation>
    </message>
    <message>
        <source>Points of a station</source>
        <translation>Punkter på et spant</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Spant</translation>
    </message>
    <message>
        <source>Points run from the keel to the deck, and may turn back, as at a bulb. The curve has a corner at each knuckle.</source>
        <translation>Punktene går fra kjøl til dekk og kan snu, som ved en bulb. Kurven har et hjørne i hver knekk.</translation>
    </message>
    <message>
        <source>Use suggested offset</source>
        <translation>Bruk foreslått mål</translation>
    </message>
    <message>
        <source>Insert station…</source>
        <translation>Sett inn spant…</translation>
    </message>
    <message>
        <source>Insert waterline…</source>
        <translation>Sett inn vannlinje…</translation>
    </message>
    <message>
        <source>Insert point</source>
        <translation>Sett inn punkt</translation>
    </message>
    <message>
        <source>Delete stations</source>
        <translation>Slett spant</translation>
    </message>
    <message>
        <source>Delete waterlines</source>
        <translation>Slett vannlinjer</translation>
    </message>
    <message>
        <source>Delete points</source>
        <translation>Slett punkter</translation>
    </message>
    <message>
        <source>%1:  x %2</source>
        <translation>%1:  x %2</translation>
    </message>
    <message>
        <source>In all, %1 offsets are marked.</source>
        <translation>I alt er %1 spantemål merket.</translation>
    </message>
    <message>
        <source>Type or paste here, or drag points in the drawings. Shift-drag selects several.</source>
        <translation>Skriv eller lim inn her, eller dra punkter i tegningene. Hold Shift og dra for å velge flere.</translation>
    </message>
    <message>
        <source>This hull has knuckles or inner sides, which only “Points of a station” shows. Drag points, or type here.</source>
        <translation>Skroget har knekker eller innersider, som bare vises i «Punkter på et spant». Dra punkter, eller skriv her.</translation>
    </message>
    <message>
        <source>Use the suggestion</source>
        <translation>Bruk forslaget</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Vis det</translation>
    </message>
</context>
<context>
    <name>evolute::OptionsEditor</name>
    <message>
        <source>automatic</source>
        <translation>automatisk</translation>
    </message>
</context>
<context>
    <name>evolute::PagePreview</name>
    <message>
        <source>Preview</source>
        <translation>Forhåndsvisning</translation>
    </message>
</context>
<context>
    <name>evolute::Panel</name>
    <message>
        <source>Point here for %1 more.</source>
        <translation>Pek her for å se %1 til.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mer</translation>
    </message>
    <message>
        <source>Copy, save and more</source>
        <translation>Kopier, lagre med mer</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Forstørr</translation>
    </message>
    <message>
        <source>Give this view the whole page, or bring the others back</source>
        <translation>Gi denne visningen hele siden, eller hent de andre tilbake</translation>
    </message>
</context>
<context>
    <name>evolute::PartEditor</name>
    <message>
        <source>Add a part</source>
        <translation>Legg til en del</translation>
    </message>
    <message>
        <source>Delete the part</source>
        <translation>Slett delen</translation>
    </message>
</context>
<context>
    <name>evolute::PartForm</name>
    <message>
        <source>Counts as</source>
        <translation>Regnes som</translation>
    </message>
    <message>
        <source>A buoyant part is watertight. A deducted one is open to the sea. One for windage only gives no buoyancy</source>
        <translation>En del med oppdrift er vanntett. En som trekkes fra, er åpen mot sjøen. En som bare er vindfang, gir ingen oppdrift</translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation>Speilet</translation>
    </message>
    <message>
        <source>There is a second part at the same place on the other side</source>
        <translation>Det står en del til på samme sted på den andre siden</translation>
    </message>
    <message>
        <source>Within the deck edge</source>
        <translation>Innenfor dekkskanten</translation>
    </message>
    <message>
        <source>Only what stands over the deck counts, so that the part follows the ship&apos;s side</source>
        <translation>Bare det som står over dekket, regnes med, slik at delen følger skipssiden</translation>
    </message>
    <message>
        <source>Taper</source>
        <translation>Avsmalning</translation>
    </message>
    <message>
        <source>The size at the narrow end, or the chord at the tip, divided by the full size</source>
        <translation>Størrelsen i den smale enden, eller korden i tuppen, delt på full størrelse</translation>
    </message>
    <message>
        <source>Narrow end</source>
        <translation>Smal ende</translation>
    </message>
    <message>
        <source>The end towards which the part tapers</source>
        <translation>Enden som delen smalner mot</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Tilbakestryk</translation>
    </message>
    <message>
        <source>How far the leading edge at the tip lies aft of that at the root</source>
        <translation>Hvor langt forkanten i tuppen ligger aktenfor forkanten i roten</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Akse</translation>
    </message>
    <message>
        <source>The direction of the cylinder&apos;s axis</source>
        <translation>Retningen på sylinderens akse</translation>
    </message>
    <message>
        <source>Fore and aft</source>
        <translation>Langskips</translation>
    </message>
    <message>
        <source>Athwartships</source>
        <translation>Tverrskips</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Loddrett</translation>
    </message>
    <message>
        <source>Forward of x = 0. An entry that passes the other end moves the whole part</source>
        <translation>Forenfor x = 0. En verdi som går forbi den andre enden, flytter hele delen</translation>
    </message>
    <message>
        <source>The height above the baseline. What lies inside the hull counts only once</source>
        <translation>Høyden over basislinjen. Det som ligger inne i skroget, regnes bare én gang</translation>
    </message>
    <message>
        <source>Aft end</source>
        <translation>Akterkant</translation>
    </message>
    <message>
        <source>Forward end</source>
        <translation>Forkant</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Underkant</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Overkant</translation>
    </message>
    <message>
        <source>Breadth</source>
        <translation>Bredde</translation>
    </message>
    <message>
        <source>The greatest breadth or thickness of the part</source>
        <translation>Delens største bredde eller tykkelse</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>Senter y</translation>
    </message>
    <message>
        <source>To port of the centreline</source>
        <translation>Til babord for senterlinjen</translation>
    </message>
    <message>
        <source>The corners of the outline, in order</source>
        <translation>Hjørnene i omrisset, i rekkefølge</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Omriss</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Endre %1</translation>
    </message>
</context>
<context>
    <name>evolute::PartLinesView</name>
    <message>
        <source>Move the part</source>
        <translation>Flytt delen</translation>
    </message>
</context>
<context>
    <name>evolute::ParticularsEditor</name>
    <message>
        <source>Particulars</source>
        <translation>Skipsdata</translation>
    </message>
    <message>
        <source>Grey figures come from the hull or the table. Type over one to use your own.</source>
        <translation>Grå tall kommer fra skroget eller tabellen. Skriv over et tall for å bruke ditt eget.</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Skip</translation>
    </message>
    <message>
        <source>Wind and waves</source>
        <translation>Vind og bølger</translation>
    </message>
    <message>
        <source>Sharp bilges</source>
        <translation>Skarpe slag</translation>
    </message>
    <message>
        <source>Sharp bilges damp the roll in the weather criterion as much as the largest keels do</source>
        <translation>De demper rullingen i værkriteriet like mye som de største kjølene</translation>
    </message>
    <message>
        <source>Moving weights</source>
        <translation>Vekter som flyttes</translation>
    </message>
    <message>
        <source>Change the bilges</source>
        <translation>Endre slagene</translation>
    </message>
</context>
<context>
    <name>evolute::ParticularsForm</name>
    <message>
        <source>Particulars</source>
        <translation>Skipsdata</translation>
    </message>
    <message>
        <source>Smooth curves</source>
        <translation>Glatte kurver</translation>
    </message>
    <message>
        <source>Straight lines</source>
        <translation>Rette linjer</translation>
    </message>
    <message>
        <source>How the offsets are joined</source>
        <translation>Hvordan spantemålene forbindes</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metriske</translation>
    </message>
    <message>
        <source>Imperial</source>
        <translation>Britiske</translation>
    </message>
    <message>
        <source>Change surface</source>
        <translation>Endre overflate</translation>
    </message>
    <message>
        <source>Change units</source>
        <translation>Endre enheter</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Overflate</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Enheter</translation>
    </message>
</context>
<context>
    <name>evolute::PartsView</name>
    <message>
        <source>Parts</source>
        <translation>Deler</translation>
    </message>
    <message>
        <source>List of parts</source>
        <translation>Liste over deler</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Gi nytt navn</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliser</translation>
    </message>
    <message>
        <source>Delete the part</source>
        <translation>Slett delen</translation>
    </message>
    <message>
        <source>This ship has no parts. Use “Add a part” for a deckhouse, a skeg, a keel, a cockpit or the like.</source>
        <translation>Dette skipet har ingen deler. Bruk «Legg til en del» for et dekkshus, en skeg, en kjøl, en cockpit eller lignende.</translation>
    </message>
    <message>
        <source>From a mesh or CAD file…</source>
        <translation>Fra et nett eller en DAK-fil…</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Legg til en del</translation>
    </message>
    <message>
        <source>%1. Clear the tick to see the ship without it, or double-click to rename it</source>
        <translation>%1. Fjern haken for å se skipet uten den, eller dobbeltklikk for å gi den nytt navn</translation>
    </message>
    <message>
        <source>Switch the part on</source>
        <translation>Slå på delen</translation>
    </message>
    <message>
        <source>Switch the part off</source>
        <translation>Slå av delen</translation>
    </message>
</context>
<context>
    <name>evolute::Player</name>
    <message>
        <source>Go to a step</source>
        <translation>Gå til et trinn</translation>
    </message>
</context>
<context>
    <name>evolute::PointsModel</name>
    <message>
        <source>Change knuckle</source>
        <translation>Endre knekk</translation>
    </message>
    <message>
        <source>Knuckle</source>
        <translation>Knekk</translation>
    </message>
    <message>
        <source>The curve has a corner at a knuckle</source>
        <translation>Kurven har et hjørne i en knekk</translation>
    </message>
    <message>
        <source>Half-breadth</source>
        <translation>Halvbredde</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Høyde</translation>
    </message>
    <message>
        <source>the block is too wide: a point has a half-breadth, a height and a knuckle mark</source>
        <translation>blokken er for bred: et punkt har en halvbredde, en høyde og et knekkmerke</translation>
    </message>
    <message>
        <source>write 1 for a knuckle and 0 for none</source>
        <translation>skriv 1 for knekk og 0 for ingen</translation>
    </message>
    <message>
        <source>a half-breadth cannot be negative</source>
        <translation>en halvbredde kan ikke være negativ</translation>
    </message>
</context>
<context>
    <name>evolute::PolarChart</name>
    <message>
        <source>Polar</source>
        <translation>Polardiagram</translation>
    </message>
    <message>
        <source>Wind at the sail</source>
        <translation>Vind ved seilet</translation>
    </message>
    <message>
        <source>Wind at 10 m</source>
        <translation>Vind i 10 m høyde</translation>
    </message>
    <message>
        <source>○ best to windward and to leeward</source>
        <translation>○ best på kryss og lens</translation>
    </message>
    <message>
        <source>- - with no heel limit</source>
        <translation>- - uten krengegrense</translation>
    </message>
    <message>
        <source>Wind ↓</source>
        <translation>Vind ↓</translation>
    </message>
    <message>
        <source>Course %1°</source>
        <translation>Kurs %1°</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 i %2</translation>
    </message>
</context>
<context>
    <name>evolute::PolarStudy</name>
    <message>
        <source>Finding the best trims</source>
        <translation>Finner beste seiltrim</translation>
    </message>
    <message>
        <source>Sweeping the controls</source>
        <translation>Prøver alle innstillinger</translation>
    </message>
    <message>
        <source>Disturbing the boat</source>
        <translation>Forstyrrer båten</translation>
    </message>
    <message>
        <source>Polar of %1</source>
        <translation>Polardiagram for %1</translation>
    </message>
    <message>
        <source>%1, with a wing sail</source>
        <translation>%1, med vingeseil</translation>
    </message>
    <message>
        <source>The small boat</source>
        <translation>Den lille båten</translation>
    </message>
    <message>
        <source>The prototype</source>
        <translation>Prototypen</translation>
    </message>
    <message>
        <source>Your boat</source>
        <translation>Din båt</translation>
    </message>
    <message>
        <source>the table ends at %1, and its last speeds are used for stronger winds</source>
        <translation>tabellen slutter ved %1, og de siste fartsverdiene brukes for sterkere vind</translation>
    </message>
</context>
<context>
    <name>evolute::PolarView</name>
    <message>
        <source>Table</source>
        <translation>Tabell</translation>
    </message>
    <message>
        <source>After a disturbance</source>
        <translation>Etter et dytt</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Motstand</translation>
    </message>
    <message>
        <source>%1 kn</source>
        <translation>%1 kn</translation>
    </message>
    <message>
        <source>at the heel limit</source>
        <translation>på grensen</translation>
    </message>
    <message>
        <source>Best upwind</source>
        <translation>Beste kryss</translation>
    </message>
    <message>
        <source>Best downwind</source>
        <translation>Beste lens</translation>
    </message>
    <message>
        <source>The course with the best velocity made good, in the selected wind</source>
        <translation>Kursen som gir størst fremdrift langs vindretningen, i valgt vind</translation>
    </message>
    <message>
        <source>makes good %1</source>
        <translation>VMG %1</translation>
    </message>
    <message>
        <source>Select a course that the boat can sail.</source>
        <translation>Velg en kurs som båten kan seile.</translation>
    </message>
    <message>
        <source>Time with the controls fixed</source>
        <translation>Tid med urørte innstillinger</translation>
    </message>
    <message>
        <source>Heading error</source>
        <translation>Kursavvik</translation>
    </message>
    <message>
        <source>Speed, at the selected heel and leeway</source>
        <translation>Fart, ved valgt krengning og avdrift</translation>
    </message>
    <message>
        <source>Hull and keel</source>
        <translation>Skrog og kjøl</translation>
    </message>
    <message>
        <source>Keel</source>
        <translation>Kjøl</translation>
    </message>
    <message>
        <source>Residuary</source>
        <translation>Restmotstand</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Skrog</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>Friksjon</translation>
    </message>
    <message>
        <source>Induced</source>
        <translation>Indusert</translation>
    </message>
    <message>
        <source>Heel</source>
        <translation>Krengning</translation>
    </message>
    <message>
        <source>This needs the wing-sailed boat.</source>
        <translation>Dette krever båten med vingeseil.</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Koeffisienter</translation>
    </message>
    <message>
        <source>Foils</source>
        <translation>Profiler</translation>
    </message>
</context>
<context>
    <name>evolute::Readouts</name>
    <message>
        <source>Copy figures</source>
        <translation>Kopier tall</translation>
    </message>
</context>
<context>
    <name>evolute::RecordModel</name>
    <message>
        <source>Row %1, %2: %3. It counts as empty%4.</source>
        <translation>Rad %1, %2: %3. Cellen regnes som tom%4.</translation>
    </message>
    <message>
        <source>Row %1, %2: %3. It still counts as %4.</source>
        <translation>Rad %1, %2: %3. Cellen regnes fortsatt som %4.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Rad %1: %2</translation>
    </message>
    <message>
        <source>write 1 for yes and 0 for no</source>
        <translation>skriv 1 for ja og 0 for nei</translation>
    </message>
    <message>
        <source>choose from %1</source>
        <translation>velg blant %1</translation>
    </message>
    <message>
        <source>the pasted block does not fit the table, so none of it was taken</source>
        <translation>den innlimte blokken passer ikke i tabellen, så ingenting ble tatt med</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Endre %1</translation>
    </message>
    <message>
        <source>Insert a row</source>
        <translation>Sett inn en rad</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Slett rader</translation>
    </message>
    <message>
        <source>Row %1, %2: %3. Nothing was changed.</source>
        <translation>Rad %1, %2: %3. Ingenting ble endret.</translation>
    </message>
</context>
<context>
    <name>evolute::RecordTable</name>
    <message>
        <source>Insert a row above</source>
        <translation>Sett inn rad over</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Slett rader</translation>
    </message>
</context>
<context>
    <name>evolute::ReportDialog</name>
    <message>
        <source>Writing the report</source>
        <translation>Skriver rapporten</translation>
    </message>
    <message>
        <source>Writing the workbook</source>
        <translation>Skriver arbeidsboken</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papir</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Kapitler</translation>
    </message>
    <message>
        <source>&amp;Save PDF…</source>
        <translation>&amp;Lagre PDF…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Skriv ut…</translation>
    </message>
    <message>
        <source>Save all &amp;tables…</source>
        <translation>Lagre alle &amp;tabeller…</translation>
    </message>
    <message>
        <source>The tables of all three reports, as one xlsx workbook</source>
        <translation>Tabellene fra alle tre rapportene, som én xlsx-arbeidsbok</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Lukk</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Arbeider…</translation>
    </message>
    <message>
        <source>Pages: %1. Warnings: %2.</source>
        <translation>Sider: %1. Advarsler: %2.</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Lagre rapporten</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Lagret som %1</translation>
    </message>
    <message>
        <source>Save all tables</source>
        <translation>Lagre alle tabeller</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Arbeidsbok (*.xlsx)</translation>
    </message>
</context>
<context>
    <name>evolute::ResultView</name>
    <message>
        <source>Quantity</source>
        <translation>Størrelse</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Verdi</translation>
    </message>
    <message>
        <source>The uncertainty of the value</source>
        <translation>Usikkerheten i verdien</translation>
    </message>
</context>
<context>
    <name>evolute::Results</name>
    <message>
        <source>Building the hull</source>
        <translation>Bygger skroget</translation>
    </message>
    <message>
        <source>Calculating the GZ curve</source>
        <translation>Beregner GZ-kurven</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Arbeider…</translation>
    </message>
    <message>
        <source>this ship has no hull</source>
        <translation>dette skipet har ikke noe skrog</translation>
    </message>
</context>
<context>
    <name>evolute::RollStudy</name>
    <message>
        <source>Rolling the ship</source>
        <translation>Ruller skipet</translation>
    </message>
    <message>
        <source>enter the radius of gyration at the left; for most ships it is 0.35 to 0.4 of the breadth</source>
        <translation>oppgi treghetsradien til venstre; for de fleste skip er den 0,35 til 0,4 av bredden</translation>
    </message>
    <message>
        <source>Change the roll settings</source>
        <translation>Endre innstillingene for rulling</translation>
    </message>
</context>
<context>
    <name>evolute::RollView</name>
    <message>
        <source>Heel against time</source>
        <translation>Krengning mot tid</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>Faseplan</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rulling</translation>
    </message>
    <message>
        <source>Heel</source>
        <translation>Krengning</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Vinkelfart</translation>
    </message>
    <message>
        <source>Slope of the wave</source>
        <translation>Bølgehelning</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>etter %1</translation>
    </message>
    <message>
        <source>off the curve at %1</source>
        <translation>utenfor kurven ved %1</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>ved %1</translation>
    </message>
    <message>
        <source>natural %1</source>
        <translation>egenperiode %1</translation>
    </message>
    <message>
        <source>wind heeling lever</source>
        <translation>vindarm</translation>
    </message>
    <message>
        <source>Nothing makes the ship roll yet. At the left, set a gust, an initial heel or a wave.</source>
        <translation>Ingenting får skipet til å rulle ennå. Angi et vindkast, en startvinkel eller en bølge til venstre.</translation>
    </message>
</context>
<context>
    <name>evolute::RollingSection</name>
    <message>
        <source>Rolling</source>
        <translation>Rulling</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Gust</source>
        <translation>Vindkast</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 ved %2</translation>
    </message>
    <message>
        <source>Seen from astern</source>
        <translation>Sett aktenfra</translation>
    </message>
    <message>
        <source>Seen from astern; the outline is only schematic</source>
        <translation>Sett aktenfra; omrisset er ikke skipets eget</translation>
    </message>
</context>
<context>
    <name>evolute::SailingPage</name>
    <message>
        <source>Polar</source>
        <translation>Polardiagram</translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation>Seilas</translation>
    </message>
    <message>
        <source>Open a polar</source>
        <translation>Åpne en polarfil</translation>
    </message>
</context>
<context>
    <name>evolute::ScanEditor</name>
    <message>
        <source>Opening the image</source>
        <translation>Åpner bildet</translation>
    </message>
    <message>
        <source>Add image</source>
        <translation>Legg til bilde</translation>
    </message>
    <message>
        <source>Remove image</source>
        <translation>Fjern bilde</translation>
    </message>
    <message>
        <source>Change kind of trace</source>
        <translation>Endre type spor</translation>
    </message>
    <message>
        <source>Delete trace</source>
        <translation>Slett spor</translation>
    </message>
    <message>
        <source>Curve %1</source>
        <translation>Kurve %1</translation>
    </message>
    <message>
        <source>Figure %1</source>
        <translation>Figur %1</translation>
    </message>
    <message>
        <source>Hole %1</source>
        <translation>Hull %1</translation>
    </message>
    <message>
        <source>Waterline %1</source>
        <translation>Vannlinje %1</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Spant %1</translation>
    </message>
    <message>
        <source>Points %1</source>
        <translation>Punkter %1</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Spor</translation>
    </message>
    <message>
        <source>Trace border</source>
        <translation>Spor omriss</translation>
    </message>
    <message>
        <source>Add calibration point</source>
        <translation>Legg til kalibreringspunkt</translation>
    </message>
    <message>
        <source>Pick tangent</source>
        <translation>Velg tangent</translation>
    </message>
    <message>
        <source>Following the line</source>
        <translation>Følger linjen</translation>
    </message>
    <message>
        <source>Reading the axes</source>
        <translation>Leser aksene</translation>
    </message>
    <message>
        <source>Use the axes that were read</source>
        <translation>Bruk aksene som ble lest</translation>
    </message>
    <message>
        <source>%1, another part</source>
        <translation>%1, en annen del</translation>
    </message>
    <message>
        <source>Turn the image</source>
        <translation>Drei bildet</translation>
    </message>
    <message>
        <source>Change calibration</source>
        <translation>Endre kalibrering</translation>
    </message>
    <message>
        <source>Ignore a region</source>
        <translation>Se bort fra et område</translation>
    </message>
    <message>
        <source>Profile %1</source>
        <translation>Profil %1</translation>
    </message>
    <message>
        <source>all the points are placed; drag one to move it</source>
        <translation>alle punktene er plassert; dra i ett for å flytte det</translation>
    </message>
    <message>
        <source>Stop ignoring a region</source>
        <translation>Ta med et område igjen</translation>
    </message>
</context>
<context>
    <name>evolute::ScanView</name>
    <message>
        <source>Image</source>
        <translation>Bilde</translation>
    </message>
    <message>
        <source>Following the line</source>
        <translation>Følger linjen</translation>
    </message>
    <message>
        <source>Opening the image…</source>
        <translation>Åpner bildet…</translation>
    </message>
    <message>
        <source>Move calibration point</source>
        <translation>Flytt kalibreringspunkt</translation>
    </message>
    <message>
        <source>Move point</source>
        <translation>Flytt punkt</translation>
    </message>
    <message>
        <source>Delete calibration point</source>
        <translation>Slett kalibreringspunkt</translation>
    </message>
    <message>
        <source>Delete point</source>
        <translation>Slett punkt</translation>
    </message>
    <message>
        <source>Insert point</source>
        <translation>Sett inn punkt</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Cut the trace</source>
        <translation>Kutt sporet</translation>
    </message>
</context>
<context>
    <name>evolute::SeaBackdrop</name>
    <message>
        <source>Drawing the land</source>
        <translation>Tegner land</translation>
    </message>
    <message>
        <source>Reading wind and current</source>
        <translation>Leser vind og strøm</translation>
    </message>
    <message>
        <source>Wind, %1 %2</source>
        <translation>Vind, %1 %2</translation>
    </message>
    <message>
        <source>Current, %1 %2</source>
        <translation>Strøm, %1 %2</translation>
    </message>
</context>
<context>
    <name>evolute::SeaChart</name>
    <message>
        <source>Chart</source>
        <translation>Kart</translation>
    </message>
    <message>
        <source>Synthetic ocean</source>
        <translation>Syntetisk hav</translation>
    </message>
    <message>
        <source>Synthetic wind</source>
        <translation>Syntetisk vind</translation>
    </message>
    <message>
        <source>%1 nmi at %2</source>
        <translation>%1 nmi ved %2</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Mål</translation>
    </message>
    <message>
        <source>Wind %1 from %2°</source>
        <translation>Vind %1 fra %2°</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Ingen data</translation>
    </message>
    <message>
        <source>Current %1 towards %2°</source>
        <translation>Strøm %1 mot %2°</translation>
    </message>
    <message>
        <source>Move the start</source>
        <translation>Flytt starten</translation>
    </message>
    <message>
        <source>Move the destination</source>
        <translation>Flytt målet</translation>
    </message>
</context>
<context>
    <name>evolute::SectionView</name>
    <message>
        <source>Seen from astern</source>
        <translation>Sett aktenfra</translation>
    </message>
    <message>
        <source>Fit the M-curve</source>
        <translation>Tilpass til M-kurven</translation>
    </message>
    <message>
        <source>Fit the ship</source>
        <translation>Tilpass til skipet</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Babord</translation>
    </message>
    <message>
        <source>Starboard</source>
        <translation>Styrbord</translation>
    </message>
    <message>
        <source>B-curve</source>
        <translation>B-kurve</translation>
    </message>
    <message>
        <source>M-curve</source>
        <translation>M-kurve</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Gv</source>
        <translation>Gv</translation>
    </message>
    <message>
        <source>G′</source>
        <translation>G′</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Vekt</translation>
    </message>
    <message>
        <source>Buoyancy</source>
        <translation>Oppdrift</translation>
    </message>
    <message>
        <source>M, %1 above B</source>
        <translation>M, %1 over B</translation>
    </message>
    <message>
        <source>G: the centre of gravity</source>
        <translation>G: tyngdepunktet</translation>
    </message>
    <message>
        <source>Gv: G raised by the free-surface correction</source>
        <translation>Gv: G hevet med korreksjonen for fri væskeoverflate</translation>
    </message>
    <message>
        <source>G′: G with the liquids at their true levels</source>
        <translation>G′: G med væskene der de har rent hen</translation>
    </message>
    <message>
        <source>B: the centre of buoyancy</source>
        <translation>B: oppdriftssenteret</translation>
    </message>
    <message>
        <source>M: the metacentre at this heel</source>
        <translation>M: metasenteret ved denne krengningen</translation>
    </message>
    <message>
        <source>Z: level with G on the line of buoyancy</source>
        <translation>Z: på oppdriftslinjen, i høyde med G</translation>
    </message>
    <message>
        <source>K: the baseline on the centreline</source>
        <translation>K: basislinjen i senterlinjen</translation>
    </message>
    <message>
        <source>Opening: %1</source>
        <translation>Åpning: %1</translation>
    </message>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1, z %2</translation>
    </message>
</context>
<context>
    <name>evolute::ShadedView</name>
    <message>
        <source>Drawing the hull</source>
        <translation>Tegner skroget</translation>
    </message>
    <message>
        <source>3-D view</source>
        <translation>3D-visning</translation>
    </message>
    <message>
        <source>Drag to orbit, Shift-drag to pan, and use the wheel to zoom. The marker on the GZ plot sets the heel</source>
        <translation>Dra for å rotere, hold Shift og dra for å panorere, og zoom med hjulet. Markøren på GZ-kurven styrer krengningen</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
</context>
<context>
    <name>evolute::ShapingTools</name>
    <message>
        <source>Scan behind…</source>
        <translation>Skanning bak…</translation>
    </message>
    <message>
        <source>Lay a scanned lines plan from the Digitizer behind a view</source>
        <translation>Legg en skannet linjetegning fra Digitalisering bak et riss</translation>
    </message>
    <message>
        <source>Fair…</source>
        <translation>Glatt ut…</translation>
    </message>
    <message>
        <source>Move the points…</source>
        <translation>Flytt punktene…</translation>
    </message>
    <message>
        <source>Scale…</source>
        <translation>Skaler…</translation>
    </message>
    <message>
        <source>Shift Cp and LCB…</source>
        <translation>Forskyv Cp og LCB…</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>Omform</translation>
    </message>
    <message>
        <source>Soft drag</source>
        <translation>Myk dragning</translation>
    </message>
    <message>
        <source>A dragged point takes its neighbours along, in the 3-D view too. The wheel over the point changes the reach</source>
        <translation>Et punkt som dras, tar naboene med, også i 3D-visningen. Hjulet over punktet endrer rekkevidden</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Rekkevidde</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Drags stop at round figures, and handles at stations and the design waterline too. Zoom in for finer steps</source>
        <translation>Dragning stopper ved runde tall, og håndtak også ved spant og konstruksjonsvannlinjen. Zoom inn for finere trinn</translation>
    </message>
    <message>
        <source>Curvature comb</source>
        <translation>Krumningskam</translation>
    </message>
    <message>
        <source>Show the curvature of the chosen long line, or of the current station and the selected point&apos;s waterline. A fair line has an even comb</source>
        <translation>Vis krumningen av den valgte linjen, eller av gjeldende spant og vannlinjen gjennom det valgte punktet. En glatt linje har en jevn kam</translation>
    </message>
    <message>
        <source>Locked: %1</source>
        <translation>Låst: %1</translation>
    </message>
</context>
<context>
    <name>evolute::ShapingView</name>
    <message>
        <source>Transom rake %1</source>
        <translation>Akterspeilets fall %1</translation>
    </message>
    <message>
        <source>x %1, y %2, z %3</source>
        <translation>x %1, y %2, z %3</translation>
    </message>
</context>
<context>
    <name>evolute::SheetModel</name>
    <message>
        <source>Not read</source>
        <translation>Leses ikke</translation>
    </message>
    <message>
        <source>Station number</source>
        <translation>Spantenummer</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>Posisjon x</translation>
    </message>
    <message>
        <source>Waterline</source>
        <translation>Vannlinje</translation>
    </message>
    <message>
        <source>Keel height</source>
        <translation>Kjølhøyde</translation>
    </message>
    <message>
        <source>Keel half-breadth</source>
        <translation>Halvbredde, kjøl</translation>
    </message>
    <message>
        <source>Deck height</source>
        <translation>Dekkshøyde</translation>
    </message>
    <message>
        <source>Deck half-breadth</source>
        <translation>Halvbredde, dekk</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Bjelkebukt</translation>
    </message>
    <message>
        <source>Line height</source>
        <translation>Linjehøyde</translation>
    </message>
    <message>
        <source>Line half-breadth</source>
        <translation>Halvbredde, linje</translation>
    </message>
    <message>
        <source>Point y</source>
        <translation>Punkt y</translation>
    </message>
    <message>
        <source>Point z</source>
        <translation>Punkt z</translation>
    </message>
    <message>
        <source>Knuckle mark</source>
        <translation>Knekkmerke</translation>
    </message>
    <message>
        <source>WL %1</source>
        <translation>VL %1</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Spant</translation>
    </message>
</context>
<context>
    <name>evolute::StabilityPage</name>
    <message>
        <source>B-curve and M-curve</source>
        <translation>B-kurve og M-kurve</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabell</translation>
    </message>
    <message>
        <source>the heel must lie between −180° and 180°</source>
        <translation>krengevinkelen må ligge mellom −180° og 180°</translation>
    </message>
    <message>
        <source>the water</source>
        <translation>vannet</translation>
    </message>
    <message>
        <source>the ship</source>
        <translation>skipet</translation>
    </message>
    <message>
        <source>Which of the two stays level in the drawing</source>
        <translation>Hvilken av de to som holdes vannrett på tegningen</translation>
    </message>
    <message>
        <source>The paths of B and M as the ship heels. The M-curve is the evolute of the B-curve</source>
        <translation>Banene til B og M når skipet krenger. M-kurven er B-kurvens evolute</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Visning</translation>
    </message>
    <message>
        <source>Keep level</source>
        <translation>Hold vannrett</translation>
    </message>
    <message>
        <source>No limit: the rules need more data</source>
        <translation>Ingen grense: data mangler</translation>
    </message>
    <message>
        <source>No KG passes</source>
        <translation>Ingen KG består</translation>
    </message>
    <message>
        <source>Passes up to %1</source>
        <translation>Består opp til %1</translation>
    </message>
    <message>
        <source>Then “%1” fails</source>
        <translation>Deretter er «%1» ikke oppfylt</translation>
    </message>
    <message>
        <source>Passes from %1 to %2</source>
        <translation>Består fra %1 til %2</translation>
    </message>
</context>
<context>
    <name>evolute::Stage</name>
    <message>
        <source>Heeling the ship through a full turn</source>
        <translation>Dreier skipet rundt</translation>
    </message>
    <message>
        <source>Change the body</source>
        <translation>Endre legemet</translation>
    </message>
    <message>
        <source>Change the topic</source>
        <translation>Bytt emne</translation>
    </message>
    <message>
        <source>Change the heel</source>
        <translation>Endre krengningen</translation>
    </message>
</context>
<context>
    <name>evolute::Subject</name>
    <message>
        <source>Finding the highest KG</source>
        <translation>Finner høyeste KG</translation>
    </message>
    <message>
        <source>Calculating the GZ curve</source>
        <translation>Beregner GZ-kurven</translation>
    </message>
    <message>
        <source>type or paste the levers under “Booklet”; a curve needs at least three heels</source>
        <translation>skriv eller lim inn armene under «Stabilitetsbok»; tre krengevinkler gir en kurve</translation>
    </message>
    <message>
        <source>enter KG at the left, to convert KN to GZ</source>
        <translation>oppgi KG til venstre for å regne om KN til GZ</translation>
    </message>
    <message>
        <source>Typed table</source>
        <translation>Innskrevet tabell</translation>
    </message>
</context>
<context>
    <name>evolute::TableControls</name>
    <message>
        <source>KG</source>
        <translation>KG</translation>
    </message>
    <message>
        <source>Height of the centre of gravity. The table or trace itself does not change</source>
        <translation>Tyngdepunktets høyde. Selve tabellen eller sporet endres ikke</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Deplasement</translation>
    </message>
    <message>
        <source>A displacement within the range of the table</source>
        <translation>Mellom verdiene i tabellen</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Fri overflate</translation>
    </message>
    <message>
        <source>Free-surface correction: the virtual rise of G that slack tanks cause</source>
        <translation>Korreksjon for fri væskeoverflate: den tilsynelatende hevingen av G som slakke tanker gir</translation>
    </message>
    <message>
        <source>Change KG</source>
        <translation>Endre KG</translation>
    </message>
</context>
<context>
    <name>evolute::TableOptionsEditor</name>
    <message>
        <source>Sheet</source>
        <translation>Ark</translation>
    </message>
    <message>
        <source>The tinted cells are read as their headings say. To correct that, select rows, columns or a block, and use the controls below the sheet.</source>
        <translation>Fargede celler leses slik overskriftene sier. For å rette dette merker du rader, kolonner eller en blokk og bruker linjen under arket.</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Les som</translation>
    </message>
    <message>
        <source>Height or name</source>
        <translation>Høyde eller navn</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Utelat</translation>
    </message>
    <message>
        <source>Do not read the selected rows or columns</source>
        <translation>Ikke les de merkede radene eller kolonnene</translation>
    </message>
    <message>
        <source>Include</source>
        <translation>Ta med</translation>
    </message>
    <message>
        <source>Read the selected stations, or restore the original role of the selected lines</source>
        <translation>Les de merkede spantene, eller gi de merkede linjene tilbake den opprinnelige rollen</translation>
    </message>
    <message>
        <source>Use as the table</source>
        <translation>Bruk som tabell</translation>
    </message>
    <message>
        <source>Look for the table only in the selected block, headings included</source>
        <translation>Let etter tabellen bare i den merkede blokken, overskrifter medregnet</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Nullstill</translation>
    </message>
    <message>
        <source>Forget the corrections to range and roles</source>
        <translation>Glem rettelsene av område og roller</translation>
    </message>
    <message>
        <source>Stations are</source>
        <translation>Spantene er</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>rader</translation>
    </message>
    <message>
        <source>columns</source>
        <translation>kolonner</translation>
    </message>
    <message>
        <source>Counted from</source>
        <translation>Telles fra</translation>
    </message>
    <message>
        <source>the stern</source>
        <translation>akter</translation>
    </message>
    <message>
        <source>the bow</source>
        <translation>baugen</translation>
    </message>
    <message>
        <source>Heights go</source>
        <translation>Høyder måles</translation>
    </message>
    <message>
        <source>up</source>
        <translation>oppover</translation>
    </message>
    <message>
        <source>down</source>
        <translation>nedover</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Overflate</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>glatt</translation>
    </message>
    <message>
        <source>straight</source>
        <translation>rett</translation>
    </message>
    <message>
        <source>Positions in</source>
        <translation>Posisjoner i</translation>
    </message>
    <message>
        <source>Half-breadths in</source>
        <translation>Halvbredder i</translation>
    </message>
    <message>
        <source>Heights in</source>
        <translation>Høyder i</translation>
    </message>
    <message>
        <source>Lpp</source>
        <translation>Lpp</translation>
    </message>
    <message>
        <source>Length between perpendiculars. It places numbered stations</source>
        <translation>Lengde mellom perpendikulærene. Den plasserer nummererte spant</translation>
    </message>
    <message>
        <source>Station spacing</source>
        <translation>Spanteavstand</translation>
    </message>
    <message>
        <source>The distance from one whole station number to the next</source>
        <translation>Fra ett helt spantenummer til det neste</translation>
    </message>
    <message>
        <source>Waterline spacing</source>
        <translation>Vannlinjeavstand</translation>
    </message>
    <message>
        <source>The distance from one whole waterline number to the next</source>
        <translation>Fra ett helt vannlinjenummer til det neste</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Bredde</translation>
    </message>
    <message>
        <source>Only for half-breadths that are fractions of the half-beam</source>
        <translation>Bare for halvbredder som er brøkdeler av største halvbredde</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ingen</translation>
    </message>
    <message>
        <source>its height</source>
        <translation>høyden</translation>
    </message>
    <message>
        <source>its name</source>
        <translation>navnet</translation>
    </message>
    <message>
        <source>The waterline&apos;s height or number, in the table&apos;s own unit</source>
        <translation>Vannlinjens høyde eller nummer, i tabellens egen enhet</translation>
    </message>
    <message>
        <source>A line&apos;s heights and half-breadths are paired by this name</source>
        <translation>Høydene og halvbreddene til en linje kobles sammen med dette navnet</translation>
    </message>
</context>
<context>
    <name>evolute::TableView</name>
    <message>
        <source>Cut</source>
        <translation>Klipp ut</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopier</translation>
    </message>
    <message>
        <source>Copy with headings</source>
        <translation>Kopier med overskrifter</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Lim inn</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Tøm</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Fyll nedover</translation>
    </message>
    <message>
        <source>Fill right</source>
        <translation>Fyll mot høyre</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Lagre som CSV…</translation>
    </message>
    <message>
        <source>Save table</source>
        <translation>Lagre tabell</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-tabell (*.csv)</translation>
    </message>
</context>
<context>
    <name>evolute::TargetsView</name>
    <message>
        <source>Reshaping the hull</source>
        <translation>Omformer skroget</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Mål</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Lås</translation>
    </message>
    <message>
        <source>Lock %1</source>
        <translation>Lås %1</translation>
    </message>
    <message>
        <source>Hold this figure while you drag, and while you type other targets</source>
        <translation>Hold denne størrelsen mens du drar, og mens du skriver andre mål</translation>
    </message>
    <message>
        <source>Keep the breadth</source>
        <translation>Behold bredden</translation>
    </message>
    <message>
        <source>These are the figures at the design draught and level keel. Type the one that you want, and the hull changes as little as it can. That also locks the figure. The length and the depth stay as they are.</source>
        <translation>Dette er størrelsene ved konstruksjonsdypgangen og uten trim. Skriv den du vil ha, så endres skroget så lite som mulig. Det låser også størrelsen. Lengden og dybden blir som de er.</translation>
    </message>
    <message>
        <source>Meet a target</source>
        <translation>Nå et mål</translation>
    </message>
    <message>
        <source>That edit changed a locked figure, so its lock is released: %1.</source>
        <translation>Den endringen påvirket en låst størrelse, så låsen er løst ut: %1.</translation>
    </message>
</context>
<context>
    <name>evolute::TopsidesEditor</name>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Windage area %1</source>
        <translation>Vindareal %1</translation>
    </message>
    <message>
        <source>x %1, z %2</source>
        <translation>x %1, z %2</translation>
    </message>
    <message>
        <source>Openings and windage</source>
        <translation>Åpninger og vindareal</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>Forward of x = 0</source>
        <translation>Foran x = 0</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>The height above the baseline</source>
        <translation>Over basislinjen</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Åpning</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>To port of the centreline</source>
        <translation>Til babord for senterlinjen</translation>
    </message>
    <message>
        <source>Both
sides</source>
        <translation>Begge
sider</translation>
    </message>
    <message>
        <source>There is a second opening at the same place on the other side</source>
        <translation>Den har en makker på motsatt side av senterlinjen</translation>
    </message>
    <message>
        <source>Immersion angle</source>
        <translation>Neddykkingsvinkel</translation>
    </message>
    <message>
        <source>The smallest heel, to either side, at which the opening is immersed</source>
        <translation>Minste krengevinkel, til en av sidene, der den går under vann</translation>
    </message>
    <message>
        <source>Openings</source>
        <translation>Åpninger</translation>
    </message>
    <message>
        <source>Windage profile x</source>
        <translation>Vindprofil x</translation>
    </message>
    <message>
        <source>Windage profile</source>
        <translation>Vindprofil</translation>
    </message>
    <message>
        <source>it is under water when the ship is upright</source>
        <translation>den er under vann når skipet ligger opprett</translation>
    </message>
    <message>
        <source>An opening through which water could enter the hull</source>
        <translation>Et sted der vann kan komme inn</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Only an unprotected opening sets the downflooding angle</source>
        <translation>Bare en ubeskyttet åpning bestemmer fyllingsvinkelen</translation>
    </message>
    <message>
        <source>Deck edge x</source>
        <translation>Dekkskant x</translation>
    </message>
    <message>
        <source>Height of the deck at side. It is straight between the points, and level beyond them</source>
        <translation>Dekkets høyde i borde; den er rett mellom punktene og vannrett utenfor dem</translation>
    </message>
    <message>
        <source>Deck edge</source>
        <translation>Dekkskant</translation>
    </message>
    <message>
        <source>Everything below the windage profile counts as windage, and gives no buoyancy. The dashed line is the deck edge; mark it if the hull includes a deckhouse.</source>
        <translation>Alt under vindprofilen fanger vind, og ingenting av det gir oppdrift. Dekkskanten er den stiplede linjen; marker den hvis skroget omfatter et dekkshus.</translation>
    </message>
</context>
<context>
    <name>evolute::TraceFields</name>
    <message>
        <source>Change %1</source>
        <translation>Endre %1</translation>
    </message>
    <message>
        <source>The area between these two heels is given below</source>
        <translation>Arealet mellom disse to vinklene står nedenfor</translation>
    </message>
    <message>
        <source>Area from</source>
        <translation>Areal fra</translation>
    </message>
    <message>
        <source>to</source>
        <translation>til</translation>
    </message>
    <message>
        <source>GM</source>
        <translation>GM</translation>
    </message>
    <message>
        <source>Type GM if you know it. Otherwise it comes from the picked tangent, or is estimated from the initial slope</source>
        <translation>Skriv GM hvis du kjenner den. Ellers kommer den fra den valgte tangenten, eller anslås fra stigningen i starten</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Drawn for KG</source>
        <translation>For KG</translation>
    </message>
    <message>
        <source>The KG that the curve was drawn for. With it, the Stability page can change KG</source>
        <translation>KG som kurven er tegnet for. Med den kan Stabilitet-siden endre KG</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ingen</translation>
    </message>
    <message>
        <source>Pick GM on the tangent</source>
        <translation>GM fra tangenten</translation>
    </message>
    <message>
        <source>Show on the Stability page</source>
        <translation>Vis på Stabilitet</translation>
    </message>
    <message>
        <source>Station spacing</source>
        <translation>Spanteavstand</translation>
    </message>
    <message>
        <source>The distance from one whole station number to the next. Station 0 is at x = 0</source>
        <translation>Avstanden fra ett helt spantnummer til det neste. Spant 0 er ved x = 0</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>påkrevd</translation>
    </message>
    <message>
        <source>Change the station spacing</source>
        <translation>Endre spanteavstanden</translation>
    </message>
    <message>
        <source>The next station that you trace continues the steps between the last two</source>
        <translation>Det neste spantet du sporer, fortsetter steget mellom de to siste</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Spant %1</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>Posisjon x</translation>
    </message>
    <message>
        <source>The position of this station, forward of the aft perpendicular. You can type a unit with it, as in 12 ft</source>
        <translation>Spantets posisjon foran aktre perpendikulær. Du kan skrive en enhet, som i 12 ft</translation>
    </message>
    <message>
        <source>Aft perpendicular at x</source>
        <translation>Aktre perpendikulær ved x</translation>
    </message>
    <message>
        <source>Where station 0 is on the x axis of this drawing</source>
        <translation>Hvor spant 0 er på x-aksen i denne tegningen</translation>
    </message>
    <message>
        <source>Make the hull</source>
        <translation>Lag skroget</translation>
    </message>
    <message>
        <source>Replace the project&apos;s hull by one through the traced stations and profile</source>
        <translation>Erstatt prosjektets skrog med et gjennom de sporede spantene og profilen</translation>
    </message>
    <message>
        <source>Draw the project&apos;s hull over the scan</source>
        <translation>Tegn prosjektets skrog over skanningen</translation>
    </message>
    <message>
        <source>Heel</source>
        <translation>Krengning</translation>
    </message>
    <message>
        <source>The heel that this cross curve is for</source>
        <translation>Vinkelen som denne krysskurven gjelder for</translation>
    </message>
    <message>
        <source>The assumed KG for which these curves give GZ. It is 0 for curves of KN</source>
        <translation>Den antatte KG som disse kurvene gir GZ for. Den er 0 for KN-kurver</translation>
    </message>
    <message>
        <source>Change the curve&apos;s KG</source>
        <translation>Endre kurvens KG</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Deplasement</translation>
    </message>
    <message>
        <source>KM</source>
        <translation>KM</translation>
    </message>
    <message>
        <source>Another quantity</source>
        <translation>En annen størrelse</translation>
    </message>
    <message>
        <source>Change what the curve shows</source>
        <translation>Endre hva kurven viser</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Viser</translation>
    </message>
    <message>
        <source>This curve&apos;s own scale. Its value is “Value there” at “At x”, and grows by “Scale” for each unit of x</source>
        <translation>Kurvens egen skala. Verdien er «Verdi der» ved «Ved x», og øker med «Skala» for hver enhet av x</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skaler</translation>
    </message>
    <message>
        <source>At x</source>
        <translation>Ved x</translation>
    </message>
    <message>
        <source>Value there</source>
        <translation>Verdi der</translation>
    </message>
    <message>
        <source>it cannot be zero</source>
        <translation>den kan ikke være null</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Steg</translation>
    </message>
    <message>
        <source>The step between the rows of the table</source>
        <translation>Steget mellom radene i tabellen</translation>
    </message>
    <message>
        <source>Change unit of the drawing</source>
        <translation>Endre tegningens enhet</translation>
    </message>
    <message>
        <source>Displacement in</source>
        <translation>Deplasement i</translation>
    </message>
    <message>
        <source>Make the ship</source>
        <translation>Lag skipet</translation>
    </message>
    <message>
        <source>Make a table of KN from the cross curves on all images, with the draughts and KM of any hydrostatic curves</source>
        <translation>Lag en KN-tabell av krysskurvene på alle bildene, med dypganger og KM fra eventuelle hydrostatiske kurver</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
</context>
<context>
    <name>evolute::TraceForm</name>
    <message>
        <source>Delete</source>
        <translation>Slett</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultater</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabell</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagram</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Spor</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>name</source>
        <translation>navn</translation>
    </message>
    <message>
        <source>Stability curve</source>
        <translation>Stabilitetskurve</translation>
    </message>
    <message>
        <source>Plane figure</source>
        <translation>Plan figur</translation>
    </message>
    <message>
        <source>Hole in a figure</source>
        <translation>Hull i en figur</translation>
    </message>
    <message>
        <source>Half of a waterline</source>
        <translation>Halv vannlinje</translation>
    </message>
    <message>
        <source>Station of a body plan</source>
        <translation>Spant i et spanteriss</translation>
    </message>
    <message>
        <source>Points and distances</source>
        <translation>Punkter og avstander</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nytt</translation>
    </message>
    <message>
        <source>Begin another trace with the next click</source>
        <translation>Begynn et nytt spor med neste klikk</translation>
    </message>
    <message>
        <source>Rename trace</source>
        <translation>Gi sporet nytt navn</translation>
    </message>
    <message>
        <source>A new trace</source>
        <translation>Et nytt spor</translation>
    </message>
    <message>
        <source>Trace the curve to see it here.</source>
        <translation>Spor kurven for å se den her.</translation>
    </message>
    <message>
        <source>Cross curve</source>
        <translation>Krysskurve</translation>
    </message>
    <message>
        <source>Hydrostatic curve</source>
        <translation>Hydrostatisk kurve</translation>
    </message>
    <message>
        <source>Any other curve</source>
        <translation>En annen kurve</translation>
    </message>
    <message>
        <source>Profile: stern, keel and stem</source>
        <translation>Profil: hekk, kjøl og stevn</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Choose the rules on the Stability page</source>
        <translation>Velg reglene på Stabilitet-siden</translation>
    </message>
</context>
<context>
    <name>evolute::TrialView</name>
    <message>
        <source>Afloat</source>
        <translation>Flytende</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Dra</translation>
    </message>
</context>
<context>
    <name>evolute::VariantChoice</name>
    <message>
        <source>New variant…</source>
        <translation>Ny variant…</translation>
    </message>
    <message>
        <source>Rename the variant…</source>
        <translation>Gi varianten nytt navn…</translation>
    </message>
    <message>
        <source>Delete the variant</source>
        <translation>Slett varianten</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variant</translation>
    </message>
    <message>
        <source>The variant that every page shows and edits</source>
        <translation>Varianten som alle sider viser og redigerer</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Sammenlign med</translation>
    </message>
    <message>
        <source>Show its lines in red, its GZ curve dashed, and how far each figure is from it</source>
        <translation>Vis linjene dens i rødt, GZ-kurven stiplet, og hvor mye hver størrelse avviker fra den</translation>
    </message>
    <message>
        <source>against</source>
        <translation>mot</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianter</translation>
    </message>
    <message>
        <source>Switch the variant</source>
        <translation>Bytt variant</translation>
    </message>
    <message>
        <source>the last edit</source>
        <translation>siste endring</translation>
    </message>
    <message>
        <source>New variant</source>
        <translation>Ny variant</translation>
    </message>
    <message>
        <source>Rename the variant</source>
        <translation>Gi varianten nytt navn</translation>
    </message>
    <message>
        <source>A variant has its own hull, parts, openings and loading. A new one starts as a copy of the ship as it is now.</source>
        <translation>En variant har eget skrog og egne deler, åpninger og laster. En ny begynner som en kopi av skipet slik det er nå.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
</context>
<context>
    <name>evolute::VerdictView</name>
    <message>
        <source>Criterion</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Krav</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Faktisk</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margin</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Kriterier</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Vurdering</translation>
    </message>
    <message>
        <source>Select a criterion to see it on the curve.</source>
        <translation>Velg et kriterium for å se det på kurven.</translation>
    </message>
    <message>
        <source>. See “Particulars”</source>
        <translation>. Se «Skipsdata»</translation>
    </message>
    <message>
        <source>GM is only estimated from the initial slope of the curve</source>
        <translation>GM er bare anslått fra kurvens startstigning</translation>
    </message>
</context>
<context>
    <name>evolute::VoyageControls</name>
    <message>
        <source>Downloading</source>
        <translation>Laster ned</translation>
    </message>
    <message>
        <source>Open wind and current</source>
        <translation>Åpne vind og strøm</translation>
    </message>
    <message>
        <source>The boat is chosen on the Polar tab</source>
        <translation>Båten velges på fanen Polardiagram</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Fra</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Til</translation>
    </message>
    <message>
        <source>Latitude and longitude, as 27.5, -19 or 27°30&apos;N 19°W</source>
        <translation>Bredde- og lengdegrad, som 27.5, -19 eller 27°30&apos;N 19°W</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Year-month-day and time, in UTC</source>
        <translation>År-måned-dag og klokkeslett, i UTC</translation>
    </message>
    <message>
        <source>Maximum duration</source>
        <translation>Varer høyst</translation>
    </message>
    <message>
        <source>Time between trims</source>
        <translation>Trimmer hver</translation>
    </message>
    <message>
        <source>Between trims the boat keeps its angle to the wind, and turns when the wind turns</source>
        <translation>Mellom trimmingene holder båten vinkelen til vinden, og dreier med den</translation>
    </message>
    <message>
        <source>always</source>
        <translation>alltid</translation>
    </message>
    <message>
        <source>Arrival distance</source>
        <translation>Ankomstradius</translation>
    </message>
    <message>
        <source>The boat has arrived when it is this near to the destination</source>
        <translation>Rundt målet</translation>
    </message>
    <message>
        <source>Many start dates</source>
        <translation>Mange startdatoer</translation>
    </message>
    <message>
        <source>Number of starts</source>
        <translation>Starter</translation>
    </message>
    <message>
        <source>The number of voyages, from the start date onwards</source>
        <translation>Så mange seilaser, fra starten og utover</translation>
    </message>
    <message>
        <source>give a whole number from 1 to 2000</source>
        <translation>oppgi et helt tall fra 1 til 2000</translation>
    </message>
    <message>
        <source>Time between starts</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Wind and current</source>
        <translation>Vind og strøm</translation>
    </message>
    <message>
        <source>Open data…</source>
        <translation>Åpne data…</translation>
    </message>
    <message>
        <source>NetCDF files of wind, current or both. Choose all the files of a series together</source>
        <translation>NetCDF-filer med vind, strøm eller begge. Velg alle filene i en serie samtidig</translation>
    </message>
    <message>
        <source>NetCDF (*.nc *.nc4 *.cdf)</source>
        <translation>NetCDF (*.nc *.nc4 *.cdf)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle filer (*)</translation>
    </message>
    <message>
        <source>Download data…</source>
        <translation>Last ned data…</translation>
    </message>
    <message>
        <source>From Copernicus Marine, for this voyage&apos;s area and dates</source>
        <translation>Fra Copernicus Marine, for seilasens område og datoer</translation>
    </message>
    <message>
        <source>Back to the synthetic ocean</source>
        <translation>Tilbake til syntetisk hav</translation>
    </message>
    <message>
        <source>Close the data</source>
        <translation>Lukk dataene</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 filer</translation>
    </message>
    <message>
        <source>Wind: %1</source>
        <translation>Vind: %1</translation>
    </message>
    <message>
        <source>synthetic</source>
        <translation>syntetisk</translation>
    </message>
    <message>
        <source>Current: %1</source>
        <translation>Strøm: %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ingen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 til %2</translation>
    </message>
    <message>
        <source>Download data</source>
        <translation>Last ned data</translation>
    </message>
    <message>
        <source>Download wind and current for %1?

That is up to about %2. It is kept in %3.</source>
        <translation>Vil du laste ned vind og strøm for %1?

Det er opptil omtrent %2. Dataene lagres i %3.</translation>
    </message>
</context>
<context>
    <name>evolute::VoyageStudy</name>
    <message>
        <source>Sailing</source>
        <translation>Seiler</translation>
    </message>
    <message>
        <source>Opening the data</source>
        <translation>Åpner dataene</translation>
    </message>
    <message>
        <source>Open wind and current</source>
        <translation>Åpne vind og strøm</translation>
    </message>
</context>
<context>
    <name>evolute::VoyageView</name>
    <message>
        <source>Speeds</source>
        <translation>Fart</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Logg</translation>
    </message>
    <message>
        <source>All starts</source>
        <translation>Alle starter</translation>
    </message>
    <message>
        <source>Voyage shown</source>
        <translation>Vist seilas</translation>
    </message>
    <message>
        <source>Place start</source>
        <translation>Plasser start</translation>
    </message>
    <message>
        <source>Place destination</source>
        <translation>Plasser mål</translation>
    </message>
    <message>
        <source>Then click on the chart. You can also drag the dot</source>
        <translation>Klikk deretter i kartet. Du kan også dra prikken</translation>
    </message>
    <message>
        <source>Export tracks…</source>
        <translation>Eksporter spor…</translation>
    </message>
    <message>
        <source>Export the tracks</source>
        <translation>Eksporter sporene</translation>
    </message>
    <message>
        <source>voyage</source>
        <translation>seilas</translation>
    </message>
    <message>
        <source>GPX (*.gpx)</source>
        <translation>GPX (*.gpx)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spill av</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Since the start</source>
        <translation>Siden starten</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>%1 UTC: %2 through the water</source>
        <translation>%1 UTC: %2 gjennom vannet</translation>
    </message>
    <message>
        <source>Of %1 starts</source>
        <translation>Av %1 starter</translation>
    </message>
    <message>
        <source>Voyages that run out of data might still arrive, so the result is a range</source>
        <translation>De som går tom for data, kan likevel komme frem, derfor oppgis et intervall</translation>
    </message>
    <message>
        <source>%1–%2 % arrive</source>
        <translation>%1–%2 % kommer frem</translation>
    </message>
    <message>
        <source>%1 % arrive</source>
        <translation>%1 % kommer frem</translation>
    </message>
    <message>
        <source>%1 out of data</source>
        <translation>%1 tom for data</translation>
    </message>
    <message>
        <source>There is no voyage.</source>
        <translation>Det finnes ingen seilas.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Fart</translation>
    </message>
    <message>
        <source>Over the ground</source>
        <translation>Over grunn</translation>
    </message>
    <message>
        <source>Through the water</source>
        <translation>Gjennom vannet</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Strøm</translation>
    </message>
</context>
<context>
    <name>evolute::Worker</name>
    <message>
        <source>there is not enough memory for this</source>
        <translation>det er ikke nok minne til dette</translation>
    </message>
    <message>
        <source>internal error in Evolute: %1</source>
        <translation>det er en feil i Evolute: %1</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>avbrutt</translation>
    </message>
</context>
</TS>
