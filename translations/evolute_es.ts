<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>QFileDialog</name>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>&amp;Elegir</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>&amp;Nombre de archivo:</translation>
    </message>
    <message>
        <source>Look in:</source>
        <translation>Buscar en:</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>Archivos de tipo:</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>Parent Directory</source>
        <translation>Carpeta superior</translation>
    </message>
    <message>
        <source>Create New Folder</source>
        <translation>Crear una carpeta</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Nueva carpeta</translation>
    </message>
    <message>
        <source>&amp;New Folder</source>
        <translation>&amp;Nueva carpeta</translation>
    </message>
    <message>
        <source>List View</source>
        <translation>Vista de lista</translation>
    </message>
    <message>
        <source>Detail View</source>
        <translation>Vista detallada</translation>
    </message>
    <message>
        <source>Show &amp;hidden files</source>
        <translation>Mostrar archivos &amp;ocultos</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renombrar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to replace it?</source>
        <translation>%1 ya existe.
¿Desea reemplazarlo?</translation>
    </message>
    <message>
        <source>%1
File not found.
Please verify the correct file name was given.</source>
        <translation>%1
No se ha encontrado el archivo.
Compruebe que el nombre es correcto.</translation>
    </message>
    <message>
        <source>%1
Directory not found.
Please verify the correct directory name was given.</source>
        <translation>%1
No se ha encontrado la carpeta.
Compruebe que el nombre es correcto.</translation>
    </message>
    <message>
        <source>Are you sure you want to delete &apos;%1&apos;?</source>
        <translation>¿Seguro que desea eliminar «%1»?</translation>
    </message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Date Modified</source>
        <translation>Fecha de modificación</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>Equipo</translation>
    </message>
</context>
<context>
    <name>QLineEdit</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Seleccionar todo</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>&amp;Sí</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>&amp;No</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>QPrintDialog</name>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>&amp;Print</source>
        <translation>&amp;Imprimir</translation>
    </message>
    <message>
        <source>&amp;Options &lt;&lt;</source>
        <translation>&amp;Opciones &lt;&lt;</translation>
    </message>
    <message>
        <source>&amp;Options &gt;&gt;</source>
        <translation>&amp;Opciones &gt;&gt;</translation>
    </message>
    <message>
        <source>Print to File (PDF)</source>
        <translation>Imprimir a archivo (PDF)</translation>
    </message>
    <message>
        <source>Local file</source>
        <translation>Archivo local</translation>
    </message>
    <message>
        <source>Write PDF file</source>
        <translation>Escribir un archivo PDF</translation>
    </message>
    <message>
        <source>All Pages</source>
        <translation>Todas las páginas</translation>
    </message>
    <message>
        <source>Odd Pages</source>
        <translation>Páginas impares</translation>
    </message>
    <message>
        <source>Even Pages</source>
        <translation>Páginas pares</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to overwrite it?</source>
        <translation>%1 ya existe.
¿Desea sobrescribirlo?</translation>
    </message>
</context>
<context>
    <name>QPrintSettingsOutput</name>
    <message>
        <source>Copies</source>
        <translation>Copias</translation>
    </message>
    <message>
        <source>Copies:</source>
        <translation>Copias:</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Print range</source>
        <translation>Intervalo de impresión</translation>
    </message>
    <message>
        <source>Print all</source>
        <translation>Imprimir todo</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Pages from</source>
        <translation>Páginas desde</translation>
    </message>
    <message>
        <source>to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>Page Set:</source>
        <translation>Conjunto de páginas:</translation>
    </message>
    <message>
        <source>Output Settings</source>
        <translation>Ajustes de salida</translation>
    </message>
    <message>
        <source>Collate</source>
        <translation>Intercalar</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Orden inverso</translation>
    </message>
    <message>
        <source>Color Mode</source>
        <translation>Modo de color</translation>
    </message>
    <message>
        <source>Color</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Grayscale</source>
        <translation>Escala de grises</translation>
    </message>
    <message>
        <source>Duplex Printing</source>
        <translation>Impresión a doble cara</translation>
    </message>
    <message>
        <source>Long side</source>
        <translation>Lado largo</translation>
    </message>
    <message>
        <source>Short side</source>
        <translation>Lado corto</translation>
    </message>
</context>
<context>
    <name>QPrintWidget</name>
    <message>
        <source>Printer</source>
        <translation>Impresora</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>P&amp;roperties</source>
        <translation>&amp;Propiedades</translation>
    </message>
    <message>
        <source>Location:</source>
        <translation>Ubicación:</translation>
    </message>
    <message>
        <source>Type:</source>
        <translation>Tipo:</translation>
    </message>
    <message>
        <source>Output &amp;file:</source>
        <translation>&amp;Archivo de salida:</translation>
    </message>
</context>
<context>
    <name>QWidgetTextControl</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Seleccionar todo</translation>
    </message>
    <message>
        <source>Copy &amp;Link Location</source>
        <translation>Copiar la dirección del &amp;enlace</translation>
    </message>
</context>
<context>
    <name>Ready</name>
    <message>
        <source>What GZ is</source>
        <translation>Qué es GZ</translation>
    </message>
    <message>
        <source>Weight acts down through G. Buoyancy acts up through B, the centre of the part under water. When the body is upright, the two forces are in line and nothing turns it.</source>
        <translation>El peso actúa hacia abajo en G. El empuje actúa hacia arriba en B, el centro de la parte sumergida. Con el cuerpo adrizado están alineados, y nada lo hace girar.</translation>
    </message>
    <message>
        <source>Now the body heels. One wedge emerges from the water and an equal one is immersed, so B moves towards the low side, parallel to the line between their centres.</source>
        <translation>Escórelo. Una cuña sale del agua y otra igual entra, así que B se mueve hacia la banda baja, paralelo a la recta que une sus centros.</translation>
    </message>
    <message>
        <source>G has not moved, so the two forces are no longer in line. The horizontal distance between them is the righting lever, GZ.</source>
        <translation>G no se ha movido, así que las dos fuerzas ya no están alineadas. La distancia horizontal entre ellas es el brazo adrizante, GZ.</translation>
    </message>
    <message>
        <source>As long as GZ is positive, the body returns to upright when it is released.</source>
        <translation>Mientras GZ sea positivo, el cuerpo se adriza al soltarlo.</translation>
    </message>
    <message>
        <source>Beyond the angle of vanishing stability, which is 90° for this body, the same two forces capsize it.</source>
        <translation>Pasado el ángulo de anulación, 90° en este cuerpo, esas mismas dos fuerzas lo vuelcan.</translation>
    </message>
    <message>
        <source>Raising G until the body lolls</source>
        <translation>Subir G, hasta un GM negativo</translation>
    </message>
    <message>
        <source>Released, the body falls to one side. M rises as it heels, and the body comes to rest where GZ is zero and rising. That is the angle of loll.</source>
        <translation>Al soltarlo, el cuerpo cae a una banda. M sube al escorar, y el cuerpo se detiene donde GZ es cero y creciente. Es la escora por GM negativo (ángulo de «loll»).</translation>
    </message>
    <message>
        <source>The body can loll to either side, so shifting a weight across only makes it fall to the other side. The cure is to lower G.</source>
        <translation>Puede caer a cualquiera de las dos bandas, así que trasladar pesos de una a otra solo lo tumba a la contraria. Lo que hay que hacer es bajar G.</translation>
    </message>
    <message>
        <source>The M-curve is the evolute</source>
        <translation>La curva M es la evoluta</translation>
    </message>
    <message>
        <source>As a body turns at constant displacement, B runs along a closed curve: the B-curve.</source>
        <translation>Cuando un cuerpo gira a desplazamiento constante, B recorre una curva cerrada: la curva B.</translation>
    </message>
    <message>
        <source>At every heel the tangent at B is parallel to the water. So buoyancy, which is vertical, acts along the normal to the B-curve.</source>
        <translation>A cualquier escora, la tangente en B es paralela al agua. Por eso el empuje, que es vertical, actúa según la normal a la curva B.</translation>
    </message>
    <message>
        <source>The circle that fits the B-curve best at B has its centre on that normal. The centre is the metacentre M, and the radius is BM = I/∇.</source>
        <translation>El círculo que mejor se ajusta a la curva B en B tiene su centro en esa normal. Ese centro es el metacentro M, y el radio es BM = I/∇.</translation>
    </message>
    <message>
        <source>Hold the body still and turn the water instead. Each heel adds one normal, and neighbouring normals cross at M.</source>
        <translation>Deje quieto el cuerpo y gire el agua. Cada escora deja su normal, y las normales vecinas se cortan en M.</translation>
    </message>
    <message>
        <source>The normals all touch one curve, their envelope. It is the path of M: the evolute of the B-curve.</source>
        <translation>Todas las normales son tangentes a una curva, su envolvente. Es la trayectoria de M: la evoluta de la curva B, o evoluta metacéntrica.</translation>
    </message>
    <message>
        <source>Where BM is at a maximum or a minimum, M stops and turns back in a cusp. An ellipse has four cusps.</source>
        <translation>Donde BM es máximo o mínimo, M se detiene y retrocede, formando una cúspide. Una elipse tiene cuatro.</translation>
    </message>
    <message>
        <source>Each normal through G is a position of equilibrium. With G inside the evolute there are four: two are stable, and two are unstable.</source>
        <translation>Cada normal que pasa por G es una posición de equilibrio. Con G dentro de la evoluta hay cuatro: dos estables y dos no.</translation>
    </message>
    <message>
        <source>Lower G out of the evolute, and two of them vanish. Now the body rights itself from any heel, as a lifeboat does.</source>
        <translation>Baje G hasta sacarlo de la evoluta, y dos de ellas desaparecen. Ahora se adriza desde cualquier escora, como un bote salvavidas.</translation>
    </message>
    <message>
        <source>The rectangle&apos;s swallowtail</source>
        <translation>La cola de milano del rectángulo</translation>
    </message>
    <message>
        <source>Range I: the water cuts both sides. B runs on a parabola, and M climbs a semicubical parabola, until a corner meets the water at φ₁.</source>
        <translation>Tramo I: el agua corta los dos costados. B recorre una parábola y M sube por una parábola semicúbica, hasta que un vértice alcanza el agua en φ₁.</translation>
    </message>
    <message>
        <source>Range II: only a triangle is wet. Its centroid runs on a hyperbola, whose evolute is a Lamé curve. Both are symmetric about the axis z′.</source>
        <translation>Tramo II: solo se moja un triángulo. Su centroide recorre una hipérbola, cuya evoluta es una curva de Lamé. Ambas son simétricas respecto al eje z′.</translation>
    </message>
    <message>
        <source>Range III: from φ₂ the water cuts deck and bottom. It is a box on its side, with parabolas again.</source>
        <translation>Tramo III: desde φ₂ el agua corta la cubierta y el fondo. Es un cajón tumbado de costado, de nuevo con parábolas.</translation>
    </message>
    <message>
        <source>Now the body floats at a smaller draught. In range II, BM is at its minimum at 45°, where the triangle is upright. If 45° lies between φ₁ and φ₂, M turns back three times: a swallowtail.</source>
        <translation>Aligérelo. En el tramo II, BM es mínimo a 45°, con el triángulo adrizado. Si 45° queda entre φ₁ y φ₂, M retrocede tres veces: una cola de milano.</translation>
    </message>
    <message>
        <source>At a deeper draught, φ₂ falls below 45°. The swallowtails disappear, and 8 cusps are left.</source>
        <translation>Cárguelo más, y φ₂ baja de 45°. Las colas de milano se encogen hasta desaparecer, y quedan 8 cúspides.</translation>
    </message>
    <message>
        <source>At more than half the depth, the dry part is the triangle. Its curves, scaled about the centre C by k, are those of B and M: range IIb.</source>
        <translation>Pasada la mitad del puntal, el triángulo es la parte seca. Sus curvas, por una homotecia de centro C y razón k, dan las de B y M: el tramo IIb.</translation>
    </message>
    <message>
        <source>Why a square log floats corner-down</source>
        <translation>Por qué un madero flota de arista</translation>
    </message>
    <message>
        <source>A square log, half as dense as water, floats half immersed with G at its centre. You might expect it to float with a flat side up.</source>
        <translation>Un madero cuadrado, con la mitad de la densidad del agua, flota sumergido hasta la mitad y con G en su centro. Lo natural parece que flote plano.</translation>
    </message>
    <message>
        <source>But its waterline is too narrow. M is below G by a twelfth of the side, so this position is unstable.</source>
        <translation>Pero su flotación es demasiado estrecha. M queda un doceavo del lado por debajo de G, así que plano es inestable.</translation>
    </message>
    <message>
        <source>Released, the log rolls until a corner points down, where the waterline is widest, M is highest, and G is nearest to B.</source>
        <translation>Suéltelo. Gira hasta quedar con una arista hacia abajo: ahí la flotación es más ancha, M está más alto y G queda más cerca de B.</translation>
    </message>
    <message>
        <source>Eight normals of the B-curve pass through G. The four along the diagonals are stable, and there the energy is at a minimum.</source>
        <translation>Por G pasan ocho normales de la curva B. Las cuatro que siguen las diagonales son estables: los valles de la energía.</translation>
    </message>
    <message>
        <source>Make the wood lighter. Below 0.281 of the water&apos;s density the corner-down position is unstable too, and the log floats at an angle.</source>
        <translation>Aligere la madera. Por debajo de 0,281 veces la densidad del agua falla también la posición de arista, y el madero flota ladeado.</translation>
    </message>
    <message>
        <source>Below 0.211 it floats flat after all, as a block of foam does.</source>
        <translation>Por debajo de 0,211 acaba flotando plano, como un bloque de espuma.</translation>
    </message>
    <message>
        <source>A real ship: Lido 9</source>
        <translation>Un buque real: Lido 9</translation>
    </message>
    <message>
        <source>This is Lido 9, upright. For each heel, its table gives the water level, KN and the heights of B and M. They belong to the whole ship; the section is only a sketch.</source>
        <translation>El Lido 9, adrizado. Su tabla da, para cada escora, el agua, KN y las alturas de B y M. Son los del buque completo; la sección es solo un dibujo.</translation>
    </message>
    <message>
        <source>At 15°, go the distance KN from K, parallel to the water, then straight up to B and on to M.</source>
        <translation>A 15°, lleve la distancia KN desde K, paralela al agua, y suba luego en vertical hasta B y después hasta M.</translation>
    </message>
    <message>
        <source>At 30° the deck edge is nearly immersed. The waterline has narrowed, and M has fallen.</source>
        <translation>A 30° el borde de cubierta está casi en el agua. La flotación se ha estrechado, y M ha bajado.</translation>
    </message>
    <message>
        <source>The same is done at 45°, 60°, 75° and 90°. Each heel adds its line of buoyancy, with B and M on it.</source>
        <translation>Después, 45°, 60°, 75° y 90°. Cada escora deja su línea de empuje, con B y M sobre ella.</translation>
    </message>
    <message>
        <source>Numerical integration</source>
        <translation>Integración numérica</translation>
    </message>
    <message>
        <source>A waterplane&apos;s area is the integral of its half-breadths. Trapezoids join them with straight lines, and so cut off part of a rounded line.</source>
        <translation>El área de una flotación es la integral de sus semimangas. Los trapecios las unen con rectas, y así recortan parte de una línea curva.</translation>
    </message>
    <message>
        <source>Halve the step, and the error of the area falls to a quarter: a slope of 2 on the log axes.</source>
        <translation>Reduzca el paso a la mitad, y el error del área baja a un cuarto: pendiente 2 en los ejes logarítmicos.</translation>
    </message>
    <message>
        <source>Simpson&apos;s rule lays a parabola over each pair of intervals, which gives the multipliers 1, 4, 2 … 4, 1. This line is a parabola, so its area is exact.</source>
        <translation>Simpson tiende una parábola sobre cada par de intervalos, lo que da los factores 1, 4, 2 … 4, 1. Esta línea es una parábola, así que su área es exacta.</translation>
    </message>
    <message>
        <source>The second moment It integrates y³, which is not a parabola. But halve the step, and Simpson&apos;s error falls to a sixteenth: a slope of 4.</source>
        <translation>El momento de inercia It integra y³, que no es una parábola. Pero con la mitad del paso, el error de Simpson baja a un dieciseisavo: pendiente 4.</translation>
    </message>
    <message>
        <source>Simpson&apos;s rule is exact here, since the corner falls between two parabolas.</source>
        <translation>Aquí Simpson es exacto, porque el vértice cae entre dos parábolas.</translation>
    </message>
    <message>
        <source>A parabola that has to span the corner loses all that advantage. Put a station at every knuckle.</source>
        <translation>Una parábola que tenga que abarcar el vértice pierde toda esa ventaja. Ponga una sección en cada codillo.</translation>
    </message>
    <message>
        <source>A real table has half stations where the ends curve most. Each run of equal spacing gets its own multipliers.</source>
        <translation>Una tabla real tiene secciones intermedias en los extremos, donde hay más curvatura. Cada tramo de igual separación lleva sus propios factores.</translation>
    </message>
    <message>
        <source>German Navy, BV 1033. The pressures and the residual lever are unconfirmed</source>
        <translation>Armada alemana, BV 1033. Las presiones y el brazo residual están sin confirmar</translation>
    </message>
    <message>
        <source>Residual lever in wind</source>
        <translation>Brazo residual con viento</translation>
    </message>
    <message>
        <source>IMO crowding</source>
        <translation>OMI, pasaje a una banda</translation>
    </message>
    <message>
        <source>2008 IS Code, A 3.1</source>
        <translation>Código IS 2008, A 3.1</translation>
    </message>
    <message>
        <source>Heel from crowding</source>
        <translation>Escora por pasaje a una banda</translation>
    </message>
    <message>
        <source>IMO fishing vessels</source>
        <translation>OMI, pesqueros</translation>
    </message>
    <message>
        <source>2008 IS Code, B 2.1, for single-deck vessels</source>
        <translation>Código IS 2008, B 2.1, para buques de una sola cubierta</translation>
    </message>
    <message>
        <source>Area to 30°</source>
        <translation>Área hasta 30°</translation>
    </message>
    <message>
        <source>Area to 40° or downflooding</source>
        <translation>Área hasta 40° o inundación</translation>
    </message>
    <message>
        <source>Area from 30° to 40° or downflooding</source>
        <translation>Área de 30° a 40° o inundación</translation>
    </message>
    <message>
        <source>Maximum GZ at 30° or more</source>
        <translation>GZ máximo desde 30°</translation>
    </message>
    <message>
        <source>Angle of maximum GZ</source>
        <translation>Escora de GZ máximo</translation>
    </message>
    <message>
        <source>Initial GM, corrected</source>
        <translation>GM corregido</translation>
    </message>
    <message>
        <source>IMO general</source>
        <translation>OMI, generales</translation>
    </message>
    <message>
        <source>2008 IS Code, A 2.2</source>
        <translation>Código IS 2008, A 2.2</translation>
    </message>
    <message>
        <source>IMO offshore supply vessels</source>
        <translation>OMI, buques de suministro</translation>
    </message>
    <message>
        <source>2008 IS Code, B 2.4. The lever from 30° is unconfirmed</source>
        <translation>Código IS 2008, B 2.4. El brazo desde 30° está sin confirmar</translation>
    </message>
    <message>
        <source>Area to maximum GZ or 30°</source>
        <translation>Área hasta GZ máximo o 30°</translation>
    </message>
    <message>
        <source>IMO turning</source>
        <translation>OMI, giro</translation>
    </message>
    <message>
        <source>Heel in a turn</source>
        <translation>Escora en el giro</translation>
    </message>
    <message>
        <source>IMO weather</source>
        <translation>OMI, meteorológico</translation>
    </message>
    <message>
        <source>2008 IS Code, A 2.3</source>
        <translation>Código IS 2008, A 2.3</translation>
    </message>
    <message>
        <source>Heel in a steady wind</source>
        <translation>Escora con viento constante</translation>
    </message>
    <message>
        <source>Weather criterion: area b ≥ area a</source>
        <translation>Criterio meteorológico: área b ≥ área a</translation>
    </message>
    <message>
        <source>MCA sailing monohulls</source>
        <translation>MCA, veleros monocasco</translation>
    </message>
    <message>
        <source>Steady heel under sail</source>
        <translation>Escora constante a vela</translation>
    </message>
    <message>
        <source>Downflooding angle</source>
        <translation>Ángulo de inundación</translation>
    </message>
    <message>
        <source>Range of stability</source>
        <translation>Rango de estabilidad</translation>
    </message>
    <message>
        <source>With G well below M the body is stiff: its potential energy has a deep minimum when it is upright.</source>
        <translation>Con G muy por debajo de M, el cuerpo es duro: su energía tiene un valle profundo en la posición de adrizado.</translation>
    </message>
    <message>
        <source>With G a little higher, the energy has a maximum at upright, which is unstable. Three lines of buoyancy now pass through G, where there was one.</source>
        <translation>Un poco más arriba, y la posición de adrizado es una cima. Cerca de ella pasan ahora por G tres líneas de empuje, donde había una.</translation>
    </message>
    <message>
        <source>BV 1033 wind, still water</source>
        <translation>BV 1033, viento en aguas tranquilas</translation>
    </message>
    <message>
        <source>BV 1033 is checked in still water only; the rule also asks for levers on a wave crest and in a trough</source>
        <translation>BV 1033 se comprueba solo en aguas tranquilas; la norma pide también los brazos en la cresta y en el seno de una ola</translation>
    </message>
    <message>
        <source>IMO weather, fishing 24–45 m</source>
        <translation>OMI, meteorológico, pesqueros 24–45 m</translation>
    </message>
    <message>
        <source>2008 IS Code, A 2.3, with the wind pressures of B 2.1.4</source>
        <translation>Código IS 2008, A 2.3, con las presiones de viento de B 2.1.4</translation>
    </message>
    <message>
        <source>MGN 280 and LY2. The range of stability is taken with the openings closed</source>
        <translation>MGN 280 y LY2. La gama de estabilidad se toma con las aberturas cerradas</translation>
    </message>
    <message>
        <source>B moves by v·g₁g₂/∇, where v is the volume of a wedge. At a small heel the wedges are thin triangles, and their moment is I·φ. So B turns about a point I/∇ above it.</source>
        <translation>B se desplaza v·g₁g₂/∇, donde v es el volumen de una cuña. Con poca escora las cuñas son triángulos finos, y su momento es I·φ. Así, B gira en torno a un punto situado I/∇ más arriba.</translation>
    </message>
    <message>
        <source>The line of buoyancy passes through the metacentre M. At small heels M hardly moves, and GZ is nearly the upright GM₀ times sin φ: the plot starts as a straight line.</source>
        <translation>La línea del empuje pasa por el metacentro M. Con poca escora M apenas se mueve, y GZ es casi el GM₀ inicial por sen φ: la gráfica empieza como una recta.</translation>
    </message>
    <message>
        <source>At a larger heel, the deck edge is immersed and the waterline narrows. B moves out more slowly, and GZ passes its maximum. GMφ, the height of M above G at this heel, is the slope of GZ, so it becomes negative there.</source>
        <translation>Con más escora, el borde de cubierta se sumerge y la flotación se estrecha. B sale más despacio y GZ pasa su máximo. GMφ, la altura de M sobre G a esta escora, es la pendiente de GZ, y allí se hace negativa.</translation>
    </message>
    <message>
        <source>A box {breadth} wide floats at {draft}, with KG {kg}. What is GM₀?</source>
        <translation>Un cajón de {breadth} de manga flota con {draft} de calado y KG {kg}. ¿Cuánto vale GM₀?</translation>
    </message>
    <message>
        <source>KB = d/2 = {kb}, and BM₀ = B²/12d = {bm0}. So GM₀ = {km} − {kg} = {gm0}.</source>
        <translation>KB = d/2 = {kb}, y BM₀ = B²/12d = {bm0}. Así, GM₀ = {km} − {kg} = {gm0}.</translation>
    </message>
    <message>
        <source>Raise G. B and M depend only on the shape under water, so they do not move. GM₀ becomes smaller, and the minimum of the energy becomes flatter.</source>
        <translation>Suba G. B y M solo dependen de la forma sumergida, así que no se mueven. GM₀ disminuye y el mínimo de la energía se aplana.</translation>
    </message>
    <message>
        <source>When G reaches the upright M, at the tip of the M-curve, GM₀ is zero. A small heel then gives almost no righting lever.</source>
        <translation>Cuando G llega al M inicial, en la punta de la curva M, GM₀ es cero. Una escora pequeña casi no da entonces brazo adrizante.</translation>
    </message>
    <message>
        <source>Shifting and adding weights</source>
        <translation>Traslado y carga de pesos</translation>
    </message>
    <message>
        <source>This barge displaces 492 t, with 20 t of that on deck amidships. Move the weight across the deck.</source>
        <translation>Esta gabarra desplaza 492 t, de las que 20 t están en cubierta, en crujía. Mueva el peso de banda a banda.</translation>
    </message>
    <message>
        <source>G moves parallel to the weight, by w·d/Δ. The barge heels until B is under G again, where tan φ is nearly that shift over GM₀.</source>
        <translation>G se mueve paralelo al peso, una distancia w·d/Δ. La gabarra escora hasta que B vuelve a quedar bajo G, donde tan φ es casi ese traslado dividido por GM₀.</translation>
    </message>
    <message>
        <source>Raise the weight, and G rises by the same rule. GM₀ falls, so the same shift gives a greater heel.</source>
        <translation>Suba el peso, y G sube por la misma regla. GM₀ disminuye, de modo que el mismo traslado da más escora.</translation>
    </message>
    <message>
        <source>The barge displaces {displacement}, and GM₀ is {gm0}. A weight of {load} is moved {place} across the deck. What is the heel?</source>
        <translation>La gabarra desplaza {displacement} y GM₀ es {gm0}. Un peso de {load} se traslada {place} hacia una banda. ¿Cuál es la escora?</translation>
    </message>
    <message>
        <source>G shifts by {load} × {place} / {displacement} = {g_shift}. Then tan φ is nearly {g_shift} / {gm0}.</source>
        <translation>G se traslada {load} × {place} / {displacement} = {g_shift}. Entonces tan φ es casi {g_shift} / {gm0}.</translation>
    </message>
    <message>
        <source>A weight from the quay adds to the displacement. The barge sinks deeper, and G moves towards the weight. Put it low, and GM₀ is greater than if it were high.</source>
        <translation>Un peso cargado desde el muelle aumenta el desplazamiento. La gabarra cala más y G se acerca al peso. Si se pone bajo, GM₀ es mayor que si se pone alto.</translation>
    </message>
    <message>
        <source>The barge is {length} by {breadth}, and floats in sea water at {draft} with KG {kg}. A weight of {load} is loaded {height} above the keel. What is the new GM₀?</source>
        <translation>La gabarra mide {length} por {breadth} y flota en agua de mar con {draft} de calado y KG {kg}. Se carga un peso de {load} a {height} sobre la quilla. ¿Cuál es el nuevo GM₀?</translation>
    </message>
    <message>
        <source>The barge now displaces {displacement} at {new_draft}. KB {kb} + BM₀ {bm0} − KG {new_kg} = {gm0}.</source>
        <translation>Ahora la gabarra desplaza {displacement} con {new_draft} de calado. KB {kb} + BM₀ {bm0} − KG {new_kg} = {gm0}.</translation>
    </message>
    <message>
        <source>A hung weight</source>
        <translation>Un peso suspendido</translation>
    </message>
    <message>
        <source>A weight of 20 t stands on the deck, and counts in G like any other.</source>
        <translation>Un peso de 20 t descansa en cubierta, y cuenta en G como cualquier otro.</translation>
    </message>
    <message>
        <source>A derrick lifts the weight one centimetre off the deck. What happens to G?</source>
        <translation>Un puntal levanta el peso un centímetro de la cubierta. ¿Qué le ocurre a G?</translation>
    </message>
    <message>
        <source>It hardly moves</source>
        <translation>Apenas se mueve</translation>
    </message>
    <message>
        <source>It rises at once</source>
        <translation>Sube de golpe</translation>
    </message>
    <message>
        <source>It falls</source>
        <translation>Baja</translation>
    </message>
    <message>
        <source>The weight now pulls straight down from the derrick&apos;s head, at any heel. It acts as if it were there.</source>
        <translation>Ahora el peso tira hacia abajo desde el penol, a cualquier escora. Actúa como si estuviera allí.</translation>
    </message>
    <message>
        <source>The moment it leaves the deck, the weight acts at the derrick&apos;s head. G rises by w·h/Δ, where h is the height of the head above the weight&apos;s old place.</source>
        <translation>En cuanto deja la cubierta, el peso actúa en el penol. G sube w·h/Δ, donde h es la altura del penol sobre el lugar que ocupaba el peso.</translation>
    </message>
    <message>
        <source>Move the weight up and down its rope. Nothing changes: only the place of the head counts.</source>
        <translation>Suba y baje el peso por su cable. Nada cambia: solo cuenta la posición del penol.</translation>
    </message>
    <message>
        <source>Now move the head out over the side. The lift has lowered GM₀ just when the heeling moment is greatest.</source>
        <translation>Ahora saque el penol por el costado. La izada ha reducido GM₀ justo cuando el momento escorante es mayor.</translation>
    </message>
    <message>
        <source>The barge displaces {displacement}. A weight of {load} is lifted from the deck, {depth} above the keel, by a derrick whose head is {height} above the keel. How far does G rise?</source>
        <translation>La gabarra desplaza {displacement}. Un peso de {load} se iza desde la cubierta, a {depth} sobre la quilla, con un puntal cuyo penol está a {height} sobre la quilla. ¿Cuánto sube G?</translation>
    </message>
    <message>
        <source>{load} × ({height} − {depth}) / {displacement} = {g_rise}.</source>
        <translation>{load} × ({height} − {depth}) / {displacement} = {g_rise}.</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Sup. libres</translation>
    </message>
    <message>
        <source>A tank that is pressed full is like solid cargo. The liquid cannot move, and G stays where it is as the barge heels.</source>
        <translation>Un tanque lleno del todo es como carga sólida. El líquido no puede moverse, y G no cambia de sitio al escorar la gabarra.</translation>
    </message>
    <message>
        <source>In a slack tank the liquid runs to the low side, and takes G with it. That shortens GZ, as if G had risen by i/∇, where i is the second moment of the liquid&apos;s surface.</source>
        <translation>En un tanque a medio llenar, el líquido corre a la banda baja y arrastra a G. Eso acorta GZ como si G hubiera subido i/∇, donde i es el momento de inercia de la superficie del líquido.</translation>
    </message>
    <message>
        <source>Change the fill. At small heels the loss depends on the surface, not on how much liquid there is. At a large heel, a shallow layer runs into the corner and does less harm.</source>
        <translation>Cambie el llenado. Con poca escora la pérdida depende de la superficie, no de la cantidad de líquido. Con mucha escora, una capa fina se acumula en el rincón y hace menos daño.</translation>
    </message>
    <message>
        <source>A bulkhead divides the tank along its centreline. What is left of the loss of GM₀?</source>
        <translation>Un mamparo divide el tanque por crujía. ¿Qué queda de la pérdida de GM₀?</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Toda</translation>
    </message>
    <message>
        <source>A half</source>
        <translation>La mitad</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>Un cuarto</translation>
    </message>
    <message>
        <source>Each half has half the breadth, and so an eighth of the second moment. Two eighths make a quarter.</source>
        <translation>Cada mitad tiene la mitad de la manga y, por tanto, un octavo del momento de inercia. Dos octavos son un cuarto.</translation>
    </message>
    <message>
        <source>One bulkhead quarters the loss, and two leave a ninth of it. That is why wide tanks are divided fore and aft.</source>
        <translation>Un mamparo reduce la pérdida a un cuarto, y dos la dejan en un noveno. Por eso los tanques anchos se dividen longitudinalmente.</translation>
    </message>
    <message>
        <source>The barge displaces {displacement} of sea water. Its slack tank of sea water is {extent} long and {tank_breadth} wide. What is the free-surface correction?</source>
        <translation>La gabarra desplaza {displacement} de agua de mar. Su tanque, a medio llenar de agua de mar, mide {extent} de largo y {tank_breadth} de ancho. ¿Cuál es la corrección por superficies libres?</translation>
    </message>
    <message>
        <source>i = {extent} × ({tank_breadth})³ / 12, and ∇ = {length} × {breadth} × {draft}. So i/∇ = {correction}, and GM₀ falls from {solid_gm} to {gm0}.</source>
        <translation>i = {extent} × ({tank_breadth})³ / 12, y ∇ = {length} × {breadth} × {draft}. Así, i/∇ = {correction}, y GM₀ baja de {solid_gm} a {gm0}.</translation>
    </message>
    <message>
        <source>The inclining test</source>
        <translation>La prueba de estabilidad</translation>
    </message>
    <message>
        <source>KM follows from a ship&apos;s lines, but KG has to be measured. For that, a known weight stands on deck, and a long pendulum hangs over a batten.</source>
        <translation>KM sale de las formas del buque, pero KG hay que medirlo. Para ello se pone en cubierta un peso conocido, y se cuelga un péndulo largo sobre una regla.</translation>
    </message>
    <message>
        <source>Move the weight across. The deflection over the pendulum&apos;s length is tan φ, and GM₀ = w·d / (Δ·tan φ). Then KG = KM − GM₀.</source>
        <translation>Lleve el peso a una banda. La desviación dividida por la longitud del péndulo es tan φ, y GM₀ = w·d / (Δ·tan φ). Luego KG = KM − GM₀.</translation>
    </message>
    <message>
        <source>Move it to the other side too. The readings should lie on one straight line; a reading that does not points to wind, a tight mooring or a slack tank.</source>
        <translation>Llévelo también a la otra banda. Las lecturas deben caer sobre una recta; la que no lo hace delata viento, una amarra tensa o un tanque a medio llenar.</translation>
    </message>
    <message>
        <source>The heel must be small, since M rises as the barge heels. With a high G the same weight heels it too far, the line bends, and the test gives a KG that is too low.</source>
        <translation>La escora debe ser pequeña, pues M sube al escorar. Con G alto, el mismo peso escora demasiado la gabarra, la línea se curva y la prueba da un KG demasiado bajo.</translation>
    </message>
    <message>
        <source>The barge displaces {displacement}. A weight of {load} is moved {place}, and a pendulum of {rope} is deflected by {deflection}. What is GM₀?</source>
        <translation>La gabarra desplaza {displacement}. Un peso de {load} se traslada {place}, y un péndulo de {rope} se desvía {deflection}. ¿Cuánto vale GM₀?</translation>
    </message>
    <message>
        <source>{load} × {place} × {rope} / ({displacement} × {deflection}) = {measured_gm}. KM is {km}, so KG is {measured_kg}.</source>
        <translation>{load} × {place} × {rope} / ({displacement} × {deflection}) = {measured_gm}. KM es {km}, así que KG es {measured_kg}.</translation>
    </message>
    <message>
        <source>Trim and the centre of flotation</source>
        <translation>El asiento y el centro de flotación</translation>
    </message>
    <message>
        <source>This barge has a pointed bow, so the centre of its waterplane lies aft of midships. That centre is F, the centre of flotation. Move the weight along the deck.</source>
        <translation>Esta gabarra tiene la proa en punta, así que el centro de su flotación queda a popa de la maestra. Ese centro es F, el centro de flotación. Mueva el peso a lo largo de la cubierta.</translation>
    </message>
    <message>
        <source>The barge floats level. A weight is put down exactly amidships. How does the barge trim?</source>
        <translation>La gabarra flota en aguas iguales. Se deposita un peso justo en la maestra. ¿Qué asiento toma?</translation>
    </message>
    <message>
        <source>By the stern</source>
        <translation>Apopante</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>By the bow</source>
        <translation>Aproante</translation>
    </message>
    <message>
        <source>Midships is forward of F. The new layer of buoyancy has its centre at F, so the weight&apos;s moment about F puts the bow down.</source>
        <translation>La maestra está a proa de F. La nueva capa de empuje tiene su centro en F, así que el momento del peso respecto a F hunde la proa.</translation>
    </message>
    <message>
        <source>Over F, the weight sinks the barge without trimming it. On the plot, the two draughts cross there.</source>
        <translation>Sobre F, el peso hunde la gabarra sin cambiar su asiento. En la gráfica, los dos calados se cruzan allí.</translation>
    </message>
    <message>
        <source>Anywhere else, the barge sinks by the same amount at F, and turns about F. The end that is further from F changes its draught the more.</source>
        <translation>En cualquier otro sitio, la gabarra se hunde lo mismo en F, y gira en torno a F. El extremo más alejado de F cambia más su calado.</translation>
    </message>
    <message>
        <source>F is at {lcf} from midships, and MCT is {mct}. A weight of {load} is loaded {place} forward of midships. What is the trim by the bow?</source>
        <translation>F está a {lcf} de la maestra y MCT es {mct}. Se carga un peso de {load} a {place} a proa de la maestra. ¿Cuál es el asiento aproante?</translation>
    </message>
    <message>
        <source>The moment about F is {load} × ({place} − ({lcf})). Divide it by MCT, {mct}, to get nearly {trim}.</source>
        <translation>El momento respecto a F es {load} × ({place} − ({lcf})). Dividido por MCT, {mct}, da casi {trim}.</translation>
    </message>
    <message>
        <source>A bilged compartment</source>
        <translation>Un compartimento inundado</translation>
    </message>
    <message>
        <source>A compartment amidships is open to the sea. By the method of lost buoyancy it is no longer part of the barge: the weight and G stay as they were, and the rest sinks deeper.</source>
        <translation>Un compartimento central está abierto al mar. Por el método de pérdida de empuje ya no forma parte de la gabarra: el peso y G no cambian, y el resto cala más.</translation>
    </message>
    <message>
        <source>By the method of added weight, the water is cargo with a free surface. The displacement, G and GM₀ are all different, but the waterline is the same, and so is the stiffness Δ·GM₀.</source>
        <translation>Por el método del peso añadido, el agua es carga con superficie libre. El desplazamiento, G y GM₀ son distintos, pero la flotación es la misma, y también la rigidez Δ·GM₀.</translation>
    </message>
    <message>
        <source>Move the compartment towards an end. The barge trims about the centre of what is left of its waterplane, and soon runs out of freeboard.</source>
        <translation>Lleve el compartimento hacia un extremo. La gabarra gira en torno al centro de lo que queda de su flotación, y pronto se queda sin francobordo.</translation>
    </message>
    <message>
        <source>A box barge {length} long floats at {draft}. An empty compartment amidships, {extent} long, is bilged. What is the new draught?</source>
        <translation>Una gabarra prismática de {length} de eslora flota con {draft} de calado. Se inunda un compartimento central vacío, de {extent} de largo. ¿Cuál es el nuevo calado?</translation>
    </message>
    <message>
        <source>The intact length must displace the same volume: {draft} × {length} / ({length} − {extent}) = {draft_forward}.</source>
        <translation>La eslora intacta debe desplazar el mismo volumen: {draft} × {length} / ({length} − {extent}) = {draft_forward}.</translation>
    </message>
    <message>
        <source>Form against ballast</source>
        <translation>Formas frente a lastre</translation>
    </message>
    <message>
        <source>GZ has two parts. Form stability is how far B moves out. Weight stability is BG·sin φ, which counts against the hull while G is above B.</source>
        <translation>GZ tiene dos partes. La estabilidad de formas es lo que sale B. La estabilidad de pesos es BG·sen φ, que va contra el casco mientras G esté sobre B.</translation>
    </message>
    <message>
        <source>Move the deck edge in. BM₀ goes as the square of the breadth, so a narrow hull has little form stability. With G this high, it cannot stand upright.</source>
        <translation>Acerque el borde de cubierta a crujía. BM₀ va con el cuadrado de la manga, así que un casco estrecho tiene poca estabilidad de formas. Con G tan alto, no se mantiene adrizado.</translation>
    </message>
    <message>
        <source>Now move the ballast down on its fin. The form&apos;s part stays the same, but G falls by w·d/Δ.</source>
        <translation>Ahora baje el lastre por su orza. La parte de las formas no cambia, pero G baja w·d/Δ.</translation>
    </message>
    <message>
        <source>With enough ballast G is below B, and both parts right the hull. It comes back from any heel, where the wide barge would stay upside down.</source>
        <translation>Con lastre suficiente G queda bajo B, y las dos partes adrizan el casco. Vuelve de cualquier escora, mientras que la gabarra ancha se quedaría quilla al sol.</translation>
    </message>
    <message>
        <source>The hull displaces {displacement}, with KM {km} and KG {kg}. Its {load} of ballast is lowered from the keel to a height of {height}. What is GM₀ then?</source>
        <translation>El casco desplaza {displacement}, con KM {km} y KG {kg}. Sus {load} de lastre se bajan desde la quilla hasta una altura de {height}. ¿Cuánto vale entonces GM₀?</translation>
    </message>
    <message>
        <source>G moves by {load} × ({height}) / {displacement} = {g_rise}. So GM₀ = {km} − {new_kg} = {gm0}.</source>
        <translation>G se mueve {load} × ({height}) / {displacement} = {g_rise}. Así, GM₀ = {km} − {new_kg} = {gm0}.</translation>
    </message>
    <message>
        <source>A gust and the balance of areas</source>
        <translation>Una racha y el equilibrio de áreas</translation>
    </message>
    <message>
        <source>A light gust strikes the upright barge. How does its greatest heel compare with its heel in a steady wind of that strength?</source>
        <translation>Una racha suave alcanza a la gabarra adrizada. ¿Cómo es su escora máxima frente a la que daría un viento constante de esa fuerza?</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Igual</translation>
    </message>
    <message>
        <source>About twice as great</source>
        <translation>Cerca del doble</translation>
    </message>
    <message>
        <source>About four times as great</source>
        <translation>Unas cuatro veces mayor</translation>
    </message>
    <message>
        <source>While GZ is nearly a straight line, the two areas are equal triangles, and the second ends at twice the steady heel.</source>
        <translation>Mientras GZ es casi una recta, las dos áreas son triángulos iguales, y la segunda acaba al doble de la escora permanente.</translation>
    </message>
    <message>
        <source>A steady wind heels the barge to the dashed outline, where GZ equals the wind&apos;s lever. The same wind as a sudden gust throws it further. Change the wind&apos;s lever.</source>
        <translation>Un viento constante escora la gabarra hasta el contorno de trazos, donde GZ iguala al brazo del viento. El mismo viento en racha súbita la tumba más. Cambie el brazo del viento.</translation>
    </message>
    <message>
        <source>Area a is the work that the wind does beyond what the barge resists, and it becomes speed of roll. The barge stops when area b has taken all of that back.</source>
        <translation>El área a es el trabajo que hace el viento por encima de lo que resiste la gabarra, y se convierte en velocidad de balance. La gabarra se detiene cuando el área b lo ha absorbido todo.</translation>
    </message>
    <message>
        <source>The barge could stand this wind if it rose slowly. As a gust it capsizes the barge, since b cannot match a. The weather criterion compares the same two areas.</source>
        <translation>La gabarra aguantaría este viento si creciera despacio. En racha la hace zozobrar, pues b no puede igualar a a. El criterio meteorológico compara esas dos mismas áreas.</translation>
    </message>
    <message>
        <source>GM₀ is {gm0}, and a gust with a lever of {lever} strikes the upright barge. Taking GZ as a straight line, what is the greatest heel?</source>
        <translation>GM₀ es {gm0}, y una racha con un brazo de {lever} alcanza a la gabarra adrizada. Tomando GZ como una recta, ¿cuál es la escora máxima?</translation>
    </message>
    <message>
        <source>The steady heel is nearly {lever} / {gm0} radians, or {steady_heel}. The gust doubles it.</source>
        <translation>La escora permanente es casi {lever} / {gm0} radianes, o sea {steady_heel}. La racha la duplica.</translation>
    </message>
    <message>
        <source>With a swallowtail in each quadrant there are 16 cusps. The map shows which rectangles have them, and the dot is this one.</source>
        <translation>Con una cola de golondrina en cada cuadrante hay 16 cúspides. El mapa muestra qué rectángulos las tienen, y el punto es este.</translation>
    </message>
    <message>
        <source>A triangle&apos;s B-curve is one hyperbola until a deck edge is immersed, and its evolute is a Lamé curve.</source>
        <translation>La curva B de un triángulo es una sola hipérbola hasta que se sumerge un borde de cubierta, y su evoluta es una curva de Lamé.</translation>
    </message>
    <message>
        <source>A trapezoid is a triangle less a tip that stays wet. Its curves are the triangle&apos;s, enlarged about the centroid of that tip.</source>
        <translation>Un trapecio es un triángulo menos una punta que sigue mojada. Sus curvas son las del triángulo, ampliadas respecto al centroide de esa punta.</translation>
    </message>
    <message>
        <source>Splines through the table give every heel between its rows. The metacentres lie on the curve that all those lines touch: the ship&apos;s metacentric evolute.</source>
        <translation>Unos splines por la tabla dan cualquier escora entre sus filas. Los metacentros están en la curva que tocan todas esas líneas: la evoluta metacéntrica del buque.</translation>
    </message>
    <message>
        <source>With G, the table gives GZ = KN − KG·sin φ. The curve&apos;s first tangent reaches GM₀ at one radian. Move the KG slider, and compare B and M with their upright places.</source>
        <translation>Con G, la tabla da GZ = KN − KG·sen φ. La tangente inicial de la curva alcanza GM₀ a un radián. Mueva el control de KG y compare B y M con sus posiciones iniciales.</translation>
    </message>
    <message>
        <source>Trapezoids give this barge&apos;s area exactly, but not It: they give 56.667 m⁴ in place of 56 m⁴. The error goes straight into GMt, as that of Il goes into GMl.</source>
        <translation>Los trapecios dan exacta el área de esta gabarra, pero no It: dan 56,667 m⁴ en vez de 56 m⁴. El error pasa directamente a GMt, como el de Il pasa a GMl.</translation>
    </message>
    <message>
        <source>Amidships, the weight is forward of F, and the bow goes down.</source>
        <translation>En la maestra, el peso está a proa de F, y la proa se hunde.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>the limit is %1 %2, and this has more</source>
        <translation>el límite es de %1 %2, y aquí hay más</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>there is no hull to show</source>
        <translation>no hay casco que mostrar</translation>
    </message>
    <message>
        <source>the hull has no section there</source>
        <translation>el casco no tiene sección ahí</translation>
    </message>
    <message>
        <source>the hull has no waterline at a draught of %1</source>
        <translation>el casco no tiene flotación a un calado de %1</translation>
    </message>
    <message>
        <source>this hull&apos;s waterplane is in several pieces, so one line of half-breadths does not describe it</source>
        <translation>la flotación de este casco consta de varias partes, así que no se puede describir con una sola línea de semimangas</translation>
    </message>
    <message>
        <source>a waterline needs at least two points, and a breadth above zero</source>
        <translation>una línea de agua necesita dos puntos o más, y algo de manga</translation>
    </message>
    <message>
        <source>Stn</source>
        <translation>Secc.</translation>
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
        <translation>Semimanga</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>The rule&apos;s multiplier</source>
        <translation>El factor de la regla</translation>
    </message>
    <message>
        <source>m·y</source>
        <translation>m·y</translation>
    </message>
    <message>
        <source>Product for the area</source>
        <translation>Para el área</translation>
    </message>
    <message>
        <source>m·x·y</source>
        <translation>m·x·y</translation>
    </message>
    <message>
        <source>Product for LCF</source>
        <translation>Para LCF</translation>
    </message>
    <message>
        <source>m·x²·y</source>
        <translation>m·x²·y</translation>
    </message>
    <message>
        <source>Product for Il</source>
        <translation>Para Il</translation>
    </message>
    <message>
        <source>m·y³</source>
        <translation>m·y³</translation>
    </message>
    <message>
        <source>Product for It</source>
        <translation>Para It</translation>
    </message>
    <message>
        <source>BM</source>
        <translation>BM</translation>
    </message>
    <message>
        <source>It / (Aw·d), for a hull with upright sides and a flat bottom</source>
        <translation>It / (Aw·d), para un casco de costados verticales y fondo plano</translation>
    </message>
    <message>
        <source>GM</source>
        <translation>GM</translation>
    </message>
    <message>
        <source>d/2 + BM − KG, for that hull</source>
        <translation>d/2 + BM − KG, para ese casco</translation>
    </message>
    <message>
        <source>--mirror is for one line from keel to deck, and this table has several rings</source>
        <translation>--mirror es para una sola línea de quilla a cubierta, y esta tabla tiene varios contornos</translation>
    </message>
    <message>
        <source>the table was taken as the whole section; if it is one side, give --mirror</source>
        <translation>la tabla se ha tomado como la sección entera; si es una sola banda, indique --mirror</translation>
    </message>
    <message>
        <source>the draught is measured from z = 0, and the section&apos;s lowest point is at z = %1</source>
        <translation>el calado se mide desde z = 0, y el punto más bajo de la sección está en z = %1</translation>
    </message>
    <message>
        <source>True height above K, with the ship heeled</source>
        <translation>Altura vertical sobre K, con el buque escorado</translation>
    </message>
    <message>
        <source>In the ship&apos;s axes: KN and the height, turned through the heel</source>
        <translation>En los ejes del buque: KN y la altura, girados el ángulo de escora</translation>
    </message>
    <message>
        <source>Heel</source>
        <translation>Escora</translation>
    </message>
    <message>
        <source>Water level</source>
        <translation>Nivel del agua</translation>
    </message>
    <message>
        <source>KN</source>
        <translation>KN</translation>
    </message>
    <message>
        <source>The distance from K to the line of buoyancy</source>
        <translation>De K a la línea de empuje</translation>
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
        <translation>esta figura solo la cierran líneas tenues; si son de una cuadrícula, su contorno está abierto y los resultados son erróneos</translation>
    </message>
    <message>
        <source>the border round pixel %1,%2 is open, or there is none; trace it along its line instead</source>
        <translation>el contorno que rodea el píxel %1,%2 está abierto o no existe; trácelo siguiendo su línea</translation>
    </message>
    <message>
        <source>the figure round pixel %1,%2 is too small to trace</source>
        <translation>la figura que rodea el píxel %1,%2 es demasiado pequeña para trazarla</translation>
    </message>
    <message numerus="yes">
        <source>took %n closed shapes inside the figure as holes</source>
        <translation>
            <numerusform>se ha tomado como hueco %n forma cerrada dentro de la figura</numerusform>
            <numerusform>se han tomado como huecos %n formas cerradas dentro de la figura</numerusform>
        </translation>
    </message>
    <message>
        <source>perspective needs four calibration points with their values</source>
        <translation>la perspectiva necesita cuatro puntos de calibración con sus valores</translation>
    </message>
    <message>
        <source>calibration needs three points with their values</source>
        <translation>la calibración necesita tres puntos con sus valores</translation>
    </message>
    <message>
        <source>the calibration points lie nearly in a line on the image; move one well to the side</source>
        <translation>los puntos de calibración están casi alineados en la imagen; aparte bien uno de ellos</translation>
    </message>
    <message>
        <source>the calibration points&apos; values lie nearly in a line; check what was typed</source>
        <translation>los valores de los puntos de calibración están casi alineados; compruebe lo que ha escrito</translation>
    </message>
    <message>
        <source>the calibration points do not define a scale: three of them are in a line, or their values are mixed up</source>
        <translation>los puntos de calibración no definen una transformación: tres de ellos están alineados, o sus valores están intercambiados</translation>
    </message>
    <message>
        <source>the image is only %1 × %2 pixels, which is too small to trace</source>
        <translation>la imagen solo tiene %1 × %2 píxeles; es demasiado pequeña para trazar</translation>
    </message>
    <message>
        <source>the pixel %1,%2 is outside the image, which is %3 × %4</source>
        <translation>el píxel %1,%2 está fuera de la imagen, que es de %3 × %4</translation>
    </message>
    <message>
        <source>the trace crosses %1 pixels without ink, near pixel %2,%3; check it there</source>
        <translation>el trazo cruza %1 píxeles sin tinta, cerca del píxel %2,%3; revíselo ahí</translation>
    </message>
    <message>
        <source>a line needs at least two points</source>
        <translation>una línea necesita al menos dos puntos</translation>
    </message>
    <message>
        <source>the line crosses the centreline, y = 0, before x = %1; trace one side only</source>
        <translation>la línea cruza el eje de crujía, y = 0, antes de x = %1; trace solo una banda</translation>
    </message>
    <message>
        <source>the line doubles back at x = %1; if the figure does, trace the whole of it as a plane figure</source>
        <translation>la línea retrocede en x = %1; si la figura es así, trácela entera como figura plana</translation>
    </message>
    <message>
        <source>a curve needs at least three points</source>
        <translation>una curva necesita al menos tres puntos</translation>
    </message>
    <message>
        <source>the curve reaches a heel of %1°; its x axis must be in degrees</source>
        <translation>la curva llega a una escora de %1°; su eje x debe estar en grados</translation>
    </message>
    <message>
        <source>the curve doubles back at %1°; a stability curve has one GZ for each heel</source>
        <translation>la curva retrocede a %1°; una curva de estabilidad tiene un solo GZ para cada escora</translation>
    </message>
    <message>
        <source>a curve needs levers at three heels or more, to starboard of upright</source>
        <translation>una curva necesita brazos a tres escoras o más, hacia estribor</translation>
    </message>
    <message>
        <source>the trace starts at %1°, so areas are measured from there and not from upright</source>
        <translation>el trazo empieza a %1°, así que las áreas se cuentan desde ahí y no desde el buque adrizado</translation>
    </message>
    <message>
        <source>GZ still rises where the trace ends, so the true maximum may lie beyond it</source>
        <translation>GZ sigue creciendo donde acaba el trazo, así que el máximo real puede estar más allá</translation>
    </message>
    <message>
        <source>the point on the tangent is too near upright to give GM; pick it further along</source>
        <translation>el punto de la tangente está demasiado cerca del origen para dar GM; márquelo más lejos</translation>
    </message>
    <message>
        <source>GM, as typed</source>
        <translation>GM introducido</translation>
    </message>
    <message>
        <source>GM, from the tangent</source>
        <translation>GM por la tangente</translation>
    </message>
    <message>
        <source>GM, estimated</source>
        <translation>GM estimado</translation>
    </message>
    <message>
        <source>a hole needs at least three points, inside a traced figure</source>
        <translation>un hueco necesita al menos tres puntos, dentro de una figura trazada</translation>
    </message>
    <message>
        <source>Area, %1° to %2°</source>
        <translation>Área de %1° a %2°</translation>
    </message>
    <message>
        <source>The area under the curve. It is not given where the trace does not reach</source>
        <translation>Bajo la curva. No se da donde no llega el trazo</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>The distance from the previous point. It is meaningful only if both axes have the same unit</source>
        <translation>Desde el punto anterior; solo tiene sentido si los dos ejes tienen la misma unidad</translation>
    </message>
    <message>
        <source>there is already a station at x = %1</source>
        <translation>ya hay una sección en x = %1</translation>
    </message>
    <message>
        <source>“%1” crosses the centreline; trace one side of each station</source>
        <translation>«%1» cruza el eje de crujía; trace una sola banda de cada sección</translation>
    </message>
    <message>
        <source>a hull needs at least two stations</source>
        <translation>un casco necesita al menos dos secciones</translation>
    </message>
    <message>
        <source>the calibration points miss their fit by up to %1 pixels; check their values, or correct for perspective</source>
        <translation>los puntos de calibración se apartan de su ajuste hasta %1 píxeles; compruebe sus valores o corrija la perspectiva</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>the mesh leaks: %1 of edge is open, within x %2, y %3 and z %4. Only an open deck or end can be capped; close this hole in the program that made the mesh</source>
        <translation>la malla no es estanca: hay %1 de borde abierto, dentro de x %2, y %3, z %4. Solo se puede tapar una cubierta o un extremo abiertos; cierre este agujero en el programa que creó la malla</translation>
    </message>
    <message numerus="yes">
        <source>filled %n narrow cracks</source>
        <translation>
            <numerusform>se ha rellenado %n grieta estrecha</numerusform>
            <numerusform>se han rellenado %n grietas estrechas</numerusform>
        </translation>
    </message>
    <message>
        <source>capped %1 of open deck, level from side to side, and took it as watertight</source>
        <translation>se han tapado %1 de cubierta abierta, en horizontal de banda a banda, y se ha tomado como estanca</translation>
    </message>
    <message>
        <source>capped %1 of open transom or end</source>
        <translation>se han tapado %1 de espejo o extremo abierto</translation>
    </message>
    <message>
        <source>it cannot be mirrored: it lies on both sides of y = 0, from %1 to %2</source>
        <translation>no se puede reflejar: ocupa ambos lados de y = 0, de %1 a %2</translation>
    </message>
    <message>
        <source>the mesh encloses no volume</source>
        <translation>la malla no encierra ningún volumen</translation>
    </message>
    <message numerus="yes">
        <source>sewed loose patches together at %n points, across gaps of up to %1</source>
        <translation>
            <numerusform>se han cosido parches sueltos en %n punto, salvando huecos de hasta %1</numerusform>
            <numerusform>se han cosido parches sueltos en %n puntos, salvando huecos de hasta %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>reversed %n triangles that faced the opposite way to their neighbours</source>
        <translation>
            <numerusform>se ha invertido %n triángulo orientado al revés que sus vecinos</numerusform>
            <numerusform>se han invertido %n triángulos orientados al revés que sus vecinos</numerusform>
        </translation>
    </message>
    <message>
        <source>it is half a hull, and was mirrored about y = 0</source>
        <translation>es medio casco, y se ha reflejado respecto a y = 0</translation>
    </message>
    <message numerus="yes">
        <source>left out %n patches that lie on top of others</source>
        <translation>
            <numerusform>se ha omitido %n parche superpuesto a otros</numerusform>
            <numerusform>se han omitido %n parches superpuestos a otros</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n sheets of no thickness, such as bulkheads</source>
        <translation>
            <numerusform>se ha omitido %n lámina sin espesor, como un mamparo</numerusform>
            <numerusform>se han omitido %n láminas sin espesor, como mamparos</numerusform>
        </translation>
    </message>
    <message>
        <source>the mesh has no triangles</source>
        <translation>la malla no tiene triángulos</translation>
    </message>
    <message numerus="yes">
        <source>left out %n triangles that repeat others</source>
        <translation>
            <numerusform>se ha omitido %n triángulo repetido</numerusform>
            <numerusform>se han omitido %n triángulos repetidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>welded %n vertices to others less than %1 away</source>
        <translation>
            <numerusform>se ha soldado %n vértice a otro situado a menos de %1</numerusform>
            <numerusform>se han soldado %n vértices a otros situados a menos de %1</numerusform>
        </translation>
    </message>
    <message>
        <source>left out parts of the mesh that have no thickness</source>
        <translation>se han omitido partes de la malla que no tienen espesor</translation>
    </message>
    <message>
        <source>reversed a body whose triangles faced inwards</source>
        <translation>se ha invertido un cuerpo cuyas caras miraban hacia dentro</translation>
    </message>
    <message>
        <source>left out a body of %1 that lies inside another</source>
        <translation>se ha omitido un cuerpo de %1 que está dentro de otro</translation>
    </message>
    <message>
        <source>a figure needs at least three points</source>
        <translation>una figura necesita al menos tres puntos</translation>
    </message>
    <message>
        <source>the border crosses itself at %1</source>
        <translation>el contorno se corta a sí mismo en %1</translation>
    </message>
    <message>
        <source>the border encloses no area</source>
        <translation>el contorno no encierra ningún área</translation>
    </message>
    <message>
        <source>a hole lies outside the border at %1</source>
        <translation>un hueco queda fuera del contorno en %1</translation>
    </message>
    <message>
        <source>two holes overlap at %1</source>
        <translation>dos huecos se solapan en %1</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Perímetro</translation>
    </message>
    <message>
        <source>Including the holes</source>
        <translation>Huecos incluidos</translation>
    </message>
    <message>
        <source>Centroid x</source>
        <translation>Centroide x</translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation>Centroide y</translation>
    </message>
    <message>
        <source>Ix</source>
        <translation>Ix</translation>
    </message>
    <message>
        <source>Second moment about the horizontal axis through the centroid</source>
        <translation>Momento de inercia respecto al eje horizontal que pasa por el centroide</translation>
    </message>
    <message>
        <source>Iy</source>
        <translation>Iy</translation>
    </message>
    <message>
        <source>Second moment about the vertical axis through the centroid</source>
        <translation>Momento de inercia respecto al eje vertical que pasa por el centroide</translation>
    </message>
    <message>
        <source>Ixy</source>
        <translation>Ixy</translation>
    </message>
    <message>
        <source>Product of area about the centroid</source>
        <translation>Producto de inercia respecto al centroide</translation>
    </message>
    <message>
        <source>Maximum I</source>
        <translation>I máximo</translation>
    </message>
    <message>
        <source>The greater principal moment</source>
        <translation>El mayor momento principal</translation>
    </message>
    <message>
        <source>Minimum I</source>
        <translation>I mínimo</translation>
    </message>
    <message>
        <source>The lesser principal moment</source>
        <translation>El menor momento principal</translation>
    </message>
    <message>
        <source>Principal angle</source>
        <translation>Ángulo principal</translation>
    </message>
    <message>
        <source>The angle of the axis with the maximum moment, anticlockwise from x</source>
        <translation>Del eje de mayor momento, en sentido antihorario desde x</translation>
    </message>
    <message>
        <source>Radius of gyration, x</source>
        <translation>Radio de giro, x</translation>
    </message>
    <message>
        <source>Radius of gyration, y</source>
        <translation>Radio de giro, y</translation>
    </message>
    <message>
        <source>Maximum radius</source>
        <translation>Radio máximo</translation>
    </message>
    <message>
        <source>Minimum radius</source>
        <translation>Radio mínimo</translation>
    </message>
    <message>
        <source>First moment about x</source>
        <translation>Momento estático resp. a x</translation>
    </message>
    <message>
        <source>First moment about y</source>
        <translation>Momento estático resp. a y</translation>
    </message>
    <message>
        <source>Ix about the given axis</source>
        <translation>Ix respecto al eje dado</translation>
    </message>
    <message>
        <source>Iy about the given axis</source>
        <translation>Iy respecto al eje dado</translation>
    </message>
    <message>
        <source>Ixy about the given axes</source>
        <translation>Ixy respecto a los ejes dados</translation>
    </message>
    <message>
        <source>A check: rotating the axes leaves the trace and the determinant unchanged</source>
        <translation>Comprobación: al girar los ejes no cambian ni la traza ni el determinante</translation>
    </message>
    <message>
        <source>Ix + Iy</source>
        <translation>Ix + Iy</translation>
    </message>
    <message>
        <source>Maximum + minimum I</source>
        <translation>I máximo + mínimo</translation>
    </message>
    <message>
        <source>Ix·Iy − Ixy²</source>
        <translation>Ix·Iy − Ixy²</translation>
    </message>
    <message>
        <source>Maximum × minimum I</source>
        <translation>I máximo × mínimo</translation>
    </message>
    <message>
        <source>The area of both halves</source>
        <translation>De las dos mitades</translation>
    </message>
    <message>
        <source>LCF</source>
        <translation>LCF</translation>
    </message>
    <message>
        <source>The x of the centre of the area</source>
        <translation>La x de su centro</translation>
    </message>
    <message>
        <source>It</source>
        <translation>It</translation>
    </message>
    <message>
        <source>Second moment about the centreline</source>
        <translation>Momento de inercia respecto a crujía</translation>
    </message>
    <message>
        <source>Il</source>
        <translation>Il</translation>
    </message>
    <message>
        <source>Second moment about the transverse axis through the centre of the area</source>
        <translation>Momento de inercia respecto al eje transversal que pasa por su centro</translation>
    </message>
    <message>
        <source>the hull encloses no volume</source>
        <translation>el casco no encierra ningún volumen</translation>
    </message>
    <message>
        <source>the forward perpendicular must lie forward of the aft one</source>
        <translation>la perpendicular de proa debe quedar a proa de la de popa</translation>
    </message>
    <message>
        <source>Trawler</source>
        <translation>Arrastrero</translation>
    </message>
    <message>
        <source>Cargo ship</source>
        <translation>Carguero</translation>
    </message>
    <message>
        <source>Keel yacht</source>
        <translation>Velero de quilla</translation>
    </message>
    <message>
        <source>Hard-chine launch</source>
        <translation>Lancha de codillo</translation>
    </message>
    <message>
        <source>Catamaran</source>
        <translation>Catamarán</translation>
    </message>
    <message>
        <source>Barge</source>
        <translation>Gabarra</translation>
    </message>
    <message>
        <source>Wigley hull</source>
        <translation>Casco Wigley</translation>
    </message>
    <message>
        <source>there is no type of hull “%1”; choose from %2</source>
        <translation>no existe el tipo de casco «%1»; elija entre %2</translation>
    </message>
    <message>
        <source>the length, breadth and depth must be above zero</source>
        <translation>la eslora, la manga y el puntal deben ser mayores que cero</translation>
    </message>
    <message>
        <source>Aft</source>
        <translation>Popa</translation>
    </message>
    <message>
        <source>Fore</source>
        <translation>Proa</translation>
    </message>
    <message>
        <source>AP</source>
        <translation>Ppp</translation>
    </message>
    <message>
        <source>FP</source>
        <translation>Ppr</translation>
    </message>
    <message>
        <source>stations describe a hull that is symmetric about y = 0, but this hull&apos;s volume is centred on y = %1 and its breadth on %2</source>
        <translation>las secciones describen un casco simétrico respecto a y = 0, pero este tiene el volumen centrado en y = %1 y la manga en %2</translation>
    </message>
    <message>
        <source>cut into %1 stations, the hull has a volume of %2 in place of %3 (%4 %)</source>
        <translation>cortado en %1 secciones, el casco encierra %2 en lugar de %3 (%4 %)</translation>
    </message>
    <message>
        <source>; at a draught of %1 the displacement changes by %2 %</source>
        <translation>; a un calado de %1 su desplazamiento varía un %2 %</translation>
    </message>
    <message>
        <source>there is already a waterline at z = %1</source>
        <translation>ya hay una línea de agua en z = %1</translation>
    </message>
    <message>
        <source>a waterline must stay between its neighbours</source>
        <translation>una línea de agua debe quedar entre sus vecinas</translation>
    </message>
    <message>
        <source>at x = %1 its offset would pass the keel, a knuckle or the deck edge; insert a new waterline instead</source>
        <translation>en x = %1 su cota rebasaría la quilla, un codillo o el borde de cubierta; es mejor insertar una línea de agua nueva</translation>
    </message>
    <message>
        <source>a station needs at least one point; delete the station instead</source>
        <translation>una sección necesita al menos un punto; elimine la sección entera</translation>
    </message>
    <message>
        <source>a half-breadth cannot be negative</source>
        <translation>una semimanga no puede ser negativa</translation>
    </message>
    <message>
        <source>this waterline is above the station&apos;s deck; raise the deck first</source>
        <translation>esta línea de agua está por encima de la cubierta de la sección; suba antes la cubierta</translation>
    </message>
    <message>
        <source>this waterline is below the station&apos;s keel; lower the keel first</source>
        <translation>esta línea de agua está por debajo de la quilla de la sección; baje antes la quilla</translation>
    </message>
    <message>
        <source>the keel must lie below the deck edge</source>
        <translation>la quilla debe quedar por debajo del borde de cubierta</translation>
    </message>
    <message>
        <source>the deck edge must lie above the keel</source>
        <translation>el borde de cubierta debe quedar por encima de la quilla</translation>
    </message>
    <message>
        <source>the station at x = %1 %2</source>
        <translation>la sección en x = %1 %2</translation>
    </message>
    <message>
        <source>is not forward of the one before it, at %1</source>
        <translation>no está a proa de la anterior, situada en %1</translation>
    </message>
    <message>
        <source>has no points</source>
        <translation>no tiene puntos</translation>
    </message>
    <message>
        <source>has a point more than 10,000 km from the origin</source>
        <translation>tiene un punto a más de 10 000 km del origen</translation>
    </message>
    <message>
        <source>has a negative half-breadth, %1, at z = %2</source>
        <translation>tiene una semimanga negativa, %1, en z = %2</translation>
    </message>
    <message>
        <source>crosses itself at y = %1, z = %2; its points must run in order from keel to deck</source>
        <translation>se corta a sí misma en y = %1, z = %2; sus puntos deben ir en orden de la quilla a la cubierta</translation>
    </message>
    <message>
        <source>runs from deck to keel; its points must start at the keel</source>
        <translation>va de la cubierta a la quilla; sus puntos deben empezar en la quilla</translation>
    </message>
    <message>
        <source>the station at x = %1 has points on both sides, and the sides differ. Offsets describe a symmetric hull: check for a stray minus sign, or import the hull as a mesh</source>
        <translation>la sección en x = %1 tiene puntos en las dos bandas, y estas difieren. Una cartilla describe un casco simétrico: compruebe si sobra un signo menos, o impórtelo como malla</translation>
    </message>
    <message>
        <source>both sides are given; the one with positive y was used for both</source>
        <translation>se dan las dos bandas; se ha usado para ambas la de y positiva</translation>
    </message>
    <message>
        <source>more offsets are out of line, %1 in total</source>
        <translation>hay más cotas que se desvían, %1 en total</translation>
    </message>
    <message>
        <source>the half-breadth %1 at x = %2, z = %3 is far out of line with its neighbours, which suggest %4; it was used as given</source>
        <translation>la semimanga de %1 en x = %2, z = %3 se aparta mucho de sus vecinas, que sugieren %4; se ha usado tal cual</translation>
    </message>
    <message>
        <source>the height %1 at x = %2, y = %3 is far out of line with its neighbours, which suggest %4; it was used as given</source>
        <translation>la altura de %1 en x = %2, y = %3 se aparta mucho de sus vecinas, que sugieren %4; se ha usado tal cual</translation>
    </message>
    <message>
        <source>the offsets are so few that smooth curves and straight lines through them differ by %1 % in volume. Curves were used; if the hull has chines or flat panels, mark its knuckles or give --surface linear</source>
        <translation>hay tan pocas cotas que unirlas con curvas o con rectas cambia el volumen un %1 %. Se han usado curvas; si el casco tiene aristas o paneles planos, marque sus codillos o indique --surface linear</translation>
    </message>
    <message>
        <source>the draught, %1, must lie between the bottom at %2 and the top at %3</source>
        <translation>el calado, %1, debe estar entre el fondo, a %2, y el punto más alto, a %3</translation>
    </message>
    <message>
        <source>a section needs at least three corners</source>
        <translation>una sección necesita al menos tres vértices</translation>
    </message>
    <message>
        <source>the section crosses itself at (%1, %2)</source>
        <translation>la sección se corta a sí misma en (%1; %2)</translation>
    </message>
    <message>
        <source>the section encloses no area</source>
        <translation>la sección no encierra ningún área</translation>
    </message>
    <message>
        <source>at a draught of %1 the section displaces no water</source>
        <translation>a un calado de %1 la sección no desplaza agua</translation>
    </message>
    <message>
        <source>no floating position was found at %1° of heel: the nearest displaces %2 instead of %3, at %4° of trim</source>
        <translation>no se ha encontrado posición de equilibrio a %1° de escora: la más próxima desplaza %2 en lugar de %3, con %4° de asiento</translation>
    </message>
    <message>
        <source>at %1° of heel the ship has no equilibrium in trim and stands on end, with G at x = %2 and z = %3. Move G, reduce the displacement, or fix the trim</source>
        <translation>a %1° de escora el buque no encuentra equilibrio longitudinal y se pone vertical, con G en x = %2 y z = %3. Mueva G, aligérelo o fije el asiento</translation>
    </message>
    <message>
        <source>the displacement must be above zero, not %1</source>
        <translation>el desplazamiento debe ser mayor que cero, no %1</translation>
    </message>
    <message>
        <source>at %1 the ship is too heavy to float: fully submerged, the hull displaces %2</source>
        <translation>con %1 el buque pesa demasiado para flotar: totalmente sumergido, el casco desplaza %2</translation>
    </message>
    <message>
        <source>%1 is too light to calculate: it is less than a billionth of the %2 that the hull can displace</source>
        <translation>%1 es demasiado poco para calcular: es menos de una milmillonésima de las %2 que puede desplazar el casco</translation>
    </message>
    <message>
        <source>no liquid has a density of %1; sea water has %2</source>
        <translation>ningún líquido tiene una densidad de %1; la del agua de mar es %2</translation>
    </message>
    <message>
        <source>Draught</source>
        <translation>Calado</translation>
    </message>
    <message>
        <source>Height of the water above the baseline, amidships</source>
        <translation>Altura del agua sobre la línea base, en la sección media</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Volume of the hull under water</source>
        <translation>Volumen de carena</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Mass of the displaced water, which is the ship&apos;s mass</source>
        <translation>Masa del agua desplazada, que es la masa del buque</translation>
    </message>
    <message>
        <source>LCB</source>
        <translation>LCB</translation>
    </message>
    <message>
        <source>Longitudinal centre of buoyancy, forward of x = 0</source>
        <translation>Posición longitudinal del centro de carena, a proa de x = 0</translation>
    </message>
    <message>
        <source>KB</source>
        <translation>KB</translation>
    </message>
    <message>
        <source>Height of the centre of buoyancy above the baseline</source>
        <translation>Altura del centro de carena sobre la línea base</translation>
    </message>
    <message>
        <source>Aw</source>
        <translation>Aw</translation>
    </message>
    <message>
        <source>Area of the waterplane</source>
        <translation>Área de la flotación</translation>
    </message>
    <message>
        <source>Longitudinal centre of flotation: the waterplane&apos;s centre, forward of x = 0</source>
        <translation>Posición longitudinal del centro de flotación, a proa de x = 0</translation>
    </message>
    <message>
        <source>BMt</source>
        <translation>BMt</translation>
    </message>
    <message>
        <source>Transverse metacentric radius: the waterplane&apos;s second moment divided by the volume</source>
        <translation>Radio metacéntrico transversal: el momento de inercia de la flotación dividido por el volumen</translation>
    </message>
    <message>
        <source>BMl</source>
        <translation>BMl</translation>
    </message>
    <message>
        <source>Longitudinal metacentric radius</source>
        <translation>Radio metacéntrico longitudinal</translation>
    </message>
    <message>
        <source>KMt</source>
        <translation>KMt</translation>
    </message>
    <message>
        <source>Height of the transverse metacentre above the baseline</source>
        <translation>Altura del metacentro transversal sobre la línea base</translation>
    </message>
    <message>
        <source>KMl</source>
        <translation>KMl</translation>
    </message>
    <message>
        <source>Height of the longitudinal metacentre above the baseline</source>
        <translation>Altura del metacentro longitudinal sobre la línea base</translation>
    </message>
    <message>
        <source>TPC</source>
        <translation>TPC</translation>
    </message>
    <message>
        <source>Mass that increases the draught by one centimetre (or inch)</source>
        <translation>Masa que aumenta el calado un centímetro (o una pulgada)</translation>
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
        <translation>Momento que varía el asiento un centímetro (o una pulgada)</translation>
    </message>
    <message>
        <source>MTI</source>
        <translation>MTI</translation>
    </message>
    <message>
        <source>Wetted area</source>
        <translation>S. mojada</translation>
    </message>
    <message>
        <source>Wetted surface area, including an immersed transom</source>
        <translation>Superficie mojada, incluido el espejo si está sumergido</translation>
    </message>
    <message>
        <source>Lwl</source>
        <translation>Lwl</translation>
    </message>
    <message>
        <source>Length of the waterline</source>
        <translation>Eslora en la flotación</translation>
    </message>
    <message>
        <source>Bwl</source>
        <translation>Bwl</translation>
    </message>
    <message>
        <source>Breadth of the waterline</source>
        <translation>Manga en la flotación</translation>
    </message>
    <message>
        <source>Cb</source>
        <translation>Cb</translation>
    </message>
    <message>
        <source>Block coefficient: the volume divided by Lwl × Bwl × the depth of the midship section</source>
        <translation>Coeficiente de bloque: volumen dividido por Lwl × Bwl × calado de la sección media</translation>
    </message>
    <message>
        <source>Cp</source>
        <translation>Cp</translation>
    </message>
    <message>
        <source>Prismatic coefficient: the volume divided by Lwl × the area of the midship section</source>
        <translation>Coeficiente prismático: volumen dividido por Lwl × área de la sección media</translation>
    </message>
    <message>
        <source>Cm</source>
        <translation>Cm</translation>
    </message>
    <message>
        <source>Midship coefficient: the area of the midship section divided by Bwl × its depth</source>
        <translation>Coeficiente de la maestra: su área dividida por Bwl × su calado</translation>
    </message>
    <message>
        <source>Cw</source>
        <translation>Cw</translation>
    </message>
    <message>
        <source>Waterplane coefficient: the waterplane area divided by Lwl × Bwl</source>
        <translation>Coeficiente de la flotación: su área dividida por Lwl × Bwl</translation>
    </message>
    <message>
        <source>at a draught of %1 the hull is clear of the water; its lowest point is at z = %2</source>
        <translation>a un calado de %1 el casco queda fuera del agua; su punto más bajo está en z = %2</translation>
    </message>
    <message>
        <source>at a draught of %1 the deck edge is under water, so there are no coefficients of form</source>
        <translation>a un calado de %1 el borde de cubierta está sumergido, así que no hay coeficientes de forma</translation>
    </message>
    <message>
        <source>at a draught of %1 the water reaches the top of the table of offsets, which is taken as a flat, watertight deck</source>
        <translation>a un calado de %1 el agua alcanza el límite superior de la cartilla, que se toma como una cubierta plana y estanca</translation>
    </message>
    <message>
        <source>the hull has no waterline at the design draught</source>
        <translation>el casco no tiene flotación al calado de proyecto</translation>
    </message>
    <message>
        <source>sliding the stations cannot change this hull&apos;s fullness: both ends need stations within a taper</source>
        <translation>deslizando las secciones no se puede cambiar el afinamiento de este casco: ambos extremos necesitan secciones en los finos</translation>
    </message>
    <message>
        <source>the target is too far from the present hull: stations would pass each other. The nearest possible is Cp %1 with LCB at %2</source>
        <translation>queda demasiado lejos del casco actual: las secciones se cruzarían. Lo más cerca que se llega es Cp %1 con LCB en %2</translation>
    </message>
    <message>
        <source>Positive with the right side down</source>
        <translation>Positiva con el lado derecho hacia abajo</translation>
    </message>
    <message>
        <source>The metacentre, across to the right and up</source>
        <translation>El metacentro, hacia la derecha y hacia arriba</translation>
    </message>
    <message>
        <source>The centre of buoyancy, across to the right and up</source>
        <translation>El centro de carena, hacia la derecha y hacia arriba</translation>
    </message>
    <message>
        <source>The radius of curvature of the B-curve</source>
        <translation>El radio de curvatura de la curva B</translation>
    </message>
    <message>
        <source>Cusps</source>
        <translation>Cúspides</translation>
    </message>
    <message>
        <source>Position of the station, forward of x = 0</source>
        <translation>Posición de la sección, a proa de x = 0</translation>
    </message>
    <message>
        <source>Area of the station under water</source>
        <translation>Área sumergida de la sección</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Height of the water above the baseline</source>
        <translation>Altura del agua sobre la línea base</translation>
    </message>
    <message>
        <source>Stn %1</source>
        <translation>Secc. %1</translation>
    </message>
    <message>
        <source>Area of the station at x = %1 up to that height</source>
        <translation>Área de la sección en x = %1 hasta esa altura</translation>
    </message>
    <message>
        <source>every ordinate is zero, so there is no area; take a shorter step</source>
        <translation>todas las ordenadas son cero, así que no hay área; tome un paso más corto</translation>
    </message>
    <message>
        <source>Simpson&apos;s rule needs three points; the one interval was taken as a trapezoid</source>
        <translation>la regla de Simpson necesita tres puntos; el único intervalo se ha tomado como un trapecio</translation>
    </message>
    <message>
        <source>the spacing is so uneven that the ordinate at x = %1 has a negative multiplier; the parabola there may lie far from the line</source>
        <translation>la separación es tan desigual que la ordenada en x = %1 cuenta en negativo; ahí la parábola puede apartarse mucho de la línea</translation>
    </message>
    <message>
        <source>at so uneven a spacing the rule gives no area; resample the line at an even step</source>
        <translation>con una separación tan desigual la regla no da área; remuestree la línea con un paso uniforme</translation>
    </message>
    <message>
        <source>the step, %1, is longer than the waterline, %2</source>
        <translation>el paso, %1, es más largo que la línea de agua, %2</translation>
    </message>
    <message>
        <source>the step does not divide the length, %1, so the last interval is %2</source>
        <translation>el paso no es divisor de la eslora, %1, así que el último intervalo es de %2</translation>
    </message>
    <message>
        <source>the step was taken as %1, which divides the length</source>
        <translation>se ha tomado un paso de %1, que es divisor de la eslora</translation>
    </message>
    <message>
        <source>Area of the waterplane: 2∫y dx</source>
        <translation>Área de la flotación: 2∫y dx</translation>
    </message>
    <message>
        <source>The x of the centre of the area: ∫xy dx / ∫y dx</source>
        <translation>La x de su centro: ∫xy dx / ∫y dx</translation>
    </message>
    <message>
        <source>Second moment about the centreline: ⅔∫y³ dx</source>
        <translation>Momento de inercia respecto a crujía: ⅔∫y³ dx</translation>
    </message>
    <message>
        <source>Second moment about the transverse axis through F: 2∫x²y dx − Aw·LCF²</source>
        <translation>Momento de inercia respecto al eje transversal por F: 2∫x²y dx − Aw·LCF²</translation>
    </message>
    <message>
        <source>%1: a displacement must be above zero</source>
        <translation>%1: un desplazamiento debe ser mayor que cero</translation>
    </message>
    <message>
        <source>%1: the heel %2 is given twice</source>
        <translation>%1: la escora %2 aparece dos veces</translation>
    </message>
    <message>
        <source>the table of cross curves has headings but no rows</source>
        <translation>la tabla de curvas cruzadas tiene encabezados, pero no filas</translation>
    </message>
    <message>
        <source>there is no KN at %1° for %2</source>
        <translation>no hay KN a %1° para %2</translation>
    </message>
    <message>
        <source>no table of centres was found; head five columns “heel”, “water”, “KN”, “B” and “M”</source>
        <translation>no se ha encontrado una tabla de centros; encabece cinco columnas con «heel», «water», «KN», «B» y «M»</translation>
    </message>
    <message>
        <source>%1: M cannot lie below B</source>
        <translation>%1: M no puede estar por debajo de B</translation>
    </message>
    <message>
        <source>%1: B cannot lie above the water</source>
        <translation>%1: B no puede estar por encima del agua</translation>
    </message>
    <message>
        <source>a table of centres needs two heels or more</source>
        <translation>una tabla de centros necesita dos escoras o más</translation>
    </message>
    <message>
        <source>%1: a heel must lie between −180° and 180°</source>
        <translation>%1: una escora debe estar entre −180° y 180°</translation>
    </message>
    <message>
        <source>no points were found; head two columns “x” and “y”</source>
        <translation>no se han encontrado puntos; encabece dos columnas con «x» e «y»</translation>
    </message>
    <message>
        <source>the columns are not headed x and y, and were taken as those</source>
        <translation>las columnas no llevan los encabezados x e y, pero se han tomado como tales</translation>
    </message>
    <message>
        <source>cannot read %1: it is a folder</source>
        <translation>no se puede leer %1: es una carpeta</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>no se puede leer %1: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>no se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>«%1» no es un número</translation>
    </message>
    <message>
        <source>%1 numbers are expected, but there are %2</source>
        <translation>se esperan %1 números, pero hay %2</translation>
    </message>
    <message>
        <source>the hull extends beyond its end stations; %1 more were estimated from the stem and stern contours</source>
        <translation>el casco continúa más allá de sus secciones extremas; se han estimado %1 más con los perfiles de roda y popa</translation>
    </message>
    <message>
        <source>a point needs a half-breadth and a height</source>
        <translation>un punto necesita una semimanga y una altura</translation>
    </message>
    <message>
        <source>no part of it displaces water</source>
        <translation>ninguna de sus partes desplaza agua</translation>
    </message>
    <message>
        <source>the file ends before its closing ****</source>
        <translation>el archivo termina antes de su **** de cierre</translation>
    </message>
    <message>
        <source>a section needs at least one point</source>
        <translation>una sección necesita al menos un punto</translation>
    </message>
    <message>
        <source>a shape needs at least two sections</source>
        <translation>una forma necesita al menos dos secciones</translation>
    </message>
    <message>
        <source>the sections of the shape that ends here are not in order</source>
        <translation>las secciones de la forma que termina aquí no están en orden</translation>
    </message>
    <message>
        <source>there is no shape “%1”</source>
        <translation>no existe la forma «%1»</translation>
    </message>
    <message>
        <source>there is no component “%1”</source>
        <translation>no existe el componente «%1»</translation>
    </message>
    <message>
        <source>its %1 components were added or deducted as given; the wetted surface includes the faces between them</source>
        <translation>sus %1 componentes se han sumado o restado tal como vienen; la superficie mojada incluye las caras que hay entre ellos</translation>
    </message>
    <message>
        <source>“%1” at %2 and “%3” at %4 are headings for the same quantity; remove one</source>
        <translation>«%1» en %2 y «%3» en %4 encabezan lo mismo; quite uno</translation>
    </message>
    <message>
        <source>%1: left out the row “%2” as a comment</source>
        <translation>%1: se ha omitido la fila «%2» por ser un comentario</translation>
    </message>
    <message>
        <source>%1: left out the row “%2”</source>
        <translation>%1: se ha omitido la fila «%2»</translation>
    </message>
    <message>
        <source>%1: the numbers under “%2” were not used</source>
        <translation>%1: no se han usado los números que hay bajo «%2»</translation>
    </message>
    <message>
        <source>took %1, %2, from a note on the sheet</source>
        <translation>se ha tomado %1, %2, de una nota de la hoja</translation>
    </message>
    <message>
        <source>the station spacing</source>
        <translation>la separación entre secciones</translation>
    </message>
    <message>
        <source>Lpp</source>
        <translation>Lpp</translation>
    </message>
    <message>
        <source>the waterline spacing</source>
        <translation>la separación entre líneas de agua</translation>
    </message>
    <message>
        <source>a note on the sheet says that the stations are counted from the bow; their order was reversed</source>
        <translation>una nota de la hoja dice que las secciones se cuentan desde la proa; se han invertido</translation>
    </message>
    <message>
        <source>sheet “%1”</source>
        <translation>hoja «%1»</translation>
    </message>
    <message>
        <source>the ship would be only %1 long; if the file is in metres, give --unit m</source>
        <translation>el buque tendría solo %1 de eslora; si el archivo está en metros, indique --unit m</translation>
    </message>
    <message>
        <source>the ship would be %1 long, %2 wide and %3 deep; check the axes and units</source>
        <translation>el buque tendría %1 de eslora, %2 de manga y %3 de puntal; compruebe los ejes y las unidades</translation>
    </message>
    <message>
        <source>the hull is centred on y = %1 and not on y = 0, from which KN and TCG are measured; if this is half a hull, give --mirror</source>
        <translation>el buque no está centrado en y = 0 sino en y = %1, y KN y TCG se miden desde y = 0; si es solo una mitad, indique --mirror</translation>
    </message>
    <message>
        <source>the options for tables of offsets do not apply to this file, and were not used</source>
        <translation>las opciones para cartillas de trazado no son aplicables a este archivo, y no se han usado</translation>
    </message>
    <message>
        <source>the options for meshes do not apply to this file, and were not used</source>
        <translation>las opciones para mallas no son aplicables a este archivo, y no se han usado</translation>
    </message>
    <message>
        <source>a vertex needs three numbers</source>
        <translation>un vértice necesita tres números</translation>
    </message>
    <message>
        <source>a tank needs a column headed “%1”</source>
        <translation>un tanque necesita una columna con el encabezado «%1»</translation>
    </message>
    <message>
        <source>%1: %2 must be above %3</source>
        <translation>%1: %2 debe ser mayor que %3</translation>
    </message>
    <message>
        <source>%1: a tank&apos;s kind is one of %2</source>
        <translation>%1: el tipo de un tanque es uno de estos: %2</translation>
    </message>
    <message>
        <source>a weight needs a column headed “%1”</source>
        <translation>un peso necesita una columna con el encabezado «%1»</translation>
    </message>
    <message>
        <source>%1: a free-surface moment cannot be negative</source>
        <translation>%1: un momento de superficie libre no puede ser negativo</translation>
    </message>
    <message>
        <source>no loads were found; head the columns “name”, “mass”, “lcg”, “tcg” and “vcg”</source>
        <translation>no se han encontrado pesos; encabece las columnas con «name», «mass», «lcg», «tcg» y «vcg»</translation>
    </message>
    <message>
        <source>%1: a tank&apos;s mass comes from its fill; leave this empty, or leave out the tank&apos;s bounds</source>
        <translation>%1: la masa de un tanque sale de su llenado; deje esto vacío u omita los límites del tanque</translation>
    </message>
    <message>
        <source>the table of loads has headings but no rows</source>
        <translation>la tabla de pesos tiene encabezados, pero no filas</translation>
    </message>
    <message>
        <source>no readings were found; head a column “moment”, and one or more “tangent”, “deflection” or “heel”</source>
        <translation>no se han encontrado lecturas; encabece una columna con «moment», y una o más con «tangent», «deflection» o «heel»</translation>
    </message>
    <message>
        <source>deflections need the pendulum&apos;s length: add a column “length”, or give --pendulum</source>
        <translation>las desviaciones necesitan la longitud del péndulo: añada una columna «length» o indique --pendulum</translation>
    </message>
    <message>
        <source>%1: there is no reading</source>
        <translation>%1: no hay lectura</translation>
    </message>
    <message>
        <source>%1: that is a heel of 45° or more; name any unit in the heading, as in “deflection (mm)”</source>
        <translation>%1: eso es una escora de 45° o más; ponga la unidad en el encabezado, como en «deflection (mm)»</translation>
    </message>
    <message>
        <source>the table of readings has headings but no rows</source>
        <translation>la tabla de lecturas tiene encabezados, pero no filas</translation>
    </message>
    <message>
        <source>it is %1 along x, %2 along y and %3 along z, so x seems not to be forward. Say which axis is, with --forward, and which is up, with --up</source>
        <translation>mide %1 según x, %2 según y, y %3 según z, así que x no parece apuntar a proa. Indique qué eje lo hace con --forward, y cuál apunta hacia arriba con --up</translation>
    </message>
    <message>
        <source>the centreplane seems to lie across z, as it does when y is up. Give --up y, or --up z to use the mesh as it is</source>
        <translation>su plano de crujía parece normal a z, como cuando el eje vertical es y. Indique --up y, o bien --up z para tomarlo tal cual</translation>
    </message>
    <message>
        <source>one axis cannot be both forward and up</source>
        <translation>un mismo eje no puede apuntar a proa y hacia arriba</translation>
    </message>
    <message>
        <source>the mesh has a point more than 100,000 km from the origin</source>
        <translation>la malla tiene un punto a más de 100 000 km del origen</translation>
    </message>
    <message>
        <source>the lowest point of the hull is at z = %1, but draughts and KG are measured from z = 0; --baseline keel moves the baseline to the lowest point</source>
        <translation>su punto más bajo está en z = %1, pero los calados y KG se miden desde z = 0; --baseline keel lleva ese origen al punto más bajo</translation>
    </message>
    <message>
        <source>this is a free-form surface; export the hull as a polygon mesh</source>
        <translation>es una superficie de forma libre; exporte el casco como malla poligonal</translation>
    </message>
    <message>
        <source>“%1” is not one of the %2 vertices given so far</source>
        <translation>«%1» no es ninguno de los %2 vértices leídos hasta aquí</translation>
    </message>
    <message>
        <source>a face needs three vertices or more</source>
        <translation>una cara necesita tres vértices o más</translation>
    </message>
    <message>
        <source>the columns have no headings, and were taken as x, y and z</source>
        <translation>las columnas no tienen encabezados, y se han tomado como x, y, z</translation>
    </message>
    <message>
        <source>the table has no headings; its waterlines were taken as evenly spaced from the baseline up</source>
        <translation>la tabla no tiene encabezados; sus líneas de agua se han tomado equidistantes a partir de la línea base</translation>
    </message>
    <message>
        <source>left out, because they are not part of the hull&apos;s sections: %1</source>
        <translation>se ha omitido, por no formar parte de las secciones del casco: %1</translation>
    </message>
    <message>
        <source>there is nothing in it</source>
        <translation>no contiene nada</translation>
    </message>
    <message>
        <source>there is no table of numbers in it</source>
        <translation>no contiene ninguna tabla de números</translation>
    </message>
    <message>
        <source>there are offsets both in %1 and in %2. If one continues the other, join them; if not, choose one with --range</source>
        <translation>hay cotas tanto en %1 como en %2. Si una tabla continúa en la otra, únalas; si no, elija una con --range</translation>
    </message>
    <message>
        <source>read the table in rows %1 to %2, and left out the one in rows %3 to %4</source>
        <translation>se ha leído la tabla de las filas %1 a %2, y se ha omitido la de las filas %3 a %4</translation>
    </message>
    <message>
        <source>took each column as a station; if the rows are, give --stations rows</source>
        <translation>se ha tomado cada columna como una sección; si lo son las filas, indique --stations rows</translation>
    </message>
    <message>
        <source>took each row as a station; if the columns are, give --stations columns</source>
        <translation>se ha tomado cada fila como una sección; si lo son las columnas, indique --stations columns</translation>
    </message>
    <message>
        <source>the table gives full breadths, which were halved</source>
        <translation>la tabla da mangas completas, que se han dividido por dos</translation>
    </message>
    <message>
        <source>%1: left out “%2”, which is not a station</source>
        <translation>%1: se ha omitido «%2», que no es una sección</translation>
    </message>
    <message>
        <source>%1: a half-breadth cannot be negative, as “%2” is</source>
        <translation>%1: una semimanga no puede ser negativa, y «%2» lo es</translation>
    </message>
    <message>
        <source>%1: “%2” does not say whether the point is a knuckle; write 1 or 0</source>
        <translation>%1: «%2» no dice si el punto es un codillo; escriba 1 o 0</translation>
    </message>
    <message>
        <source>the points do not form stations: most have an x that no other point shares</source>
        <translation>los puntos no forman secciones: la mayoría tiene una x que no comparte con ningún otro</translation>
    </message>
    <message>
        <source>the heights are measured downwards; they were converted to heights above the lowest point</source>
        <translation>las alturas se miden hacia abajo; se han invertido para que suban desde el punto más bajo</translation>
    </message>
    <message>
        <source>two waterlines are headed “%1”</source>
        <translation>dos líneas de agua tienen el encabezado «%1»</translation>
    </message>
    <message>
        <source>left out the line “%1”, which needs both heights and half-breadths</source>
        <translation>se ha omitido la línea «%1», que necesita tanto alturas como semimangas</translation>
    </message>
    <message>
        <source>no table of offsets was found. Head a grid “x” and the waterlines&apos; heights, or a list of points “x, y, z”</source>
        <translation>no se ha encontrado una cartilla de trazado. Encabece una cuadrícula con «x» y las alturas de las líneas de agua, o una lista de puntos con «x, y, z»</translation>
    </message>
    <message>
        <source>left out the deck&apos;s half-breadths, since the table does not give its heights</source>
        <translation>se han omitido las semimangas de cubierta, ya que la tabla no da sus alturas</translation>
    </message>
    <message>
        <source>%1: there is already a station at x = %2, in %3</source>
        <translation>%1: ya hay una sección en x = %2, en %3</translation>
    </message>
    <message>
        <source>the stations are not in order of position, and were sorted; check their x</source>
        <translation>las secciones no estaban en orden de posición, y se han ordenado; compruebe sus x</translation>
    </message>
    <message>
        <source>the heights are measured from a waterline; they were converted to heights above the lowest point, which is %1 below it</source>
        <translation>las alturas se miden desde una flotación; se han trasladado para contarlas desde el punto más bajo, %1 por debajo de ella</translation>
    </message>
    <message>
        <source>%1 is empty between offsets, and was interpolated</source>
        <translation>%1: celda vacía entre cotas; se ha interpolado</translation>
    </message>
    <message>
        <source>%1: the deck lies below the keel</source>
        <translation>%1: la cubierta queda por debajo de la quilla</translation>
    </message>
    <message>
        <source>%1: the keel lies above a waterline at which the station has breadth</source>
        <translation>%1: la quilla queda por encima de una línea de agua en la que la sección tiene manga</translation>
    </message>
    <message>
        <source>%1 is empty, so that point of the line was left out</source>
        <translation>%1: celda vacía, así que se ha omitido ese punto de la línea</translation>
    </message>
    <message>
        <source>read with one station in each %1, the ship would be %2 long and %3 deep. Give --stations %4, or check the units</source>
        <translation>leído con una sección por %1, el buque tendría %2 de eslora y %3 de puntal. Indique --stations %4, o compruebe las unidades</translation>
    </message>
    <message>
        <source>column</source>
        <translation>columna</translation>
    </message>
    <message>
        <source>row</source>
        <translation>fila</translation>
    </message>
    <message>
        <source>Lpp is %1, but the stations span %2; if they are numbered, give --station-spacing</source>
        <translation>Lpp es de %1, pero las secciones abarcan %2; si están numeradas, indique --station-spacing</translation>
    </message>
    <message>
        <source>the stations have numbers but no positions: give --lpp or --station-spacing</source>
        <translation>las secciones tienen número, no posición: indique --lpp o --station-spacing</translation>
    </message>
    <message>
        <source>the waterlines have numbers but no heights: give --waterline-spacing</source>
        <translation>las líneas de agua tienen número, no altura: indique --waterline-spacing</translation>
    </message>
    <message>
        <source>%1. If the numbers are metres, the spacing is 1</source>
        <translation>%1. Si los números son metros, la separación es 1</translation>
    </message>
    <message>
        <source>where the table names its own unit, that was used in place of the one given</source>
        <translation>donde la tabla nombra su propia unidad, se ha usado esa en lugar de la indicada</translation>
    </message>
    <message>
        <source>--beam is for half-breadths given as fractions, but these reach %1</source>
        <translation>--beam es para semimangas dadas como fracciones, pero estas llegan a %1</translation>
    </message>
    <message>
        <source>took the positions as fractions of Lpp</source>
        <translation>las posiciones se han tomado como fracciones de Lpp</translation>
    </message>
    <message>
        <source>the half-breadths have no unit; they were taken to reach about %1</source>
        <translation>las semimangas no tienen unidad; se ha supuesto que llegan a unos %1</translation>
    </message>
    <message>
        <source>took the stations&apos; positions as inches, since in feet the ship would be %1 times as long as it is wide</source>
        <translation>las posiciones de las secciones se han tomado en pulgadas, ya que en pies la eslora sería %1 veces la manga</translation>
    </message>
    <message>
        <source>took the %1, which reach %2, as %3, to suit a length of %4</source>
        <translation>las %1, que llegan a %2, se han tomado en %3, en consonancia con una eslora de %4</translation>
    </message>
    <message>
        <source>half-breadths</source>
        <translation>semimangas</translation>
    </message>
    <message>
        <source>heights</source>
        <translation>alturas</translation>
    </message>
    <message>
        <source>millimetres</source>
        <translation>milímetros</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>metros</translation>
    </message>
    <message>
        <source>the half-breadths look like fractions of the half-beam: give --beam, or --unit m if they are metres</source>
        <translation>las semimangas parecen fracciones de la semimanga máxima: indique --beam, o --unit m si son metros</translation>
    </message>
    <message>
        <source>%1: these half-breadths have no waterline height for a heading</source>
        <translation>%1: estas semimangas no tienen por encabezado la altura de una línea de agua</translation>
    </message>
    <message>
        <source>%1: the heading “%2” does not give the waterline&apos;s height; write that there</source>
        <translation>%1: el encabezado «%2» no da la altura de la línea de agua; escríbala ahí</translation>
    </message>
    <message>
        <source>the positions are measured from the bow; they were converted to run forward from the stern</source>
        <translation>las posiciones se miden desde la proa; se han invertido para que avancen desde la popa</translation>
    </message>
    <message>
        <source>%1: “%2” is not a station&apos;s number</source>
        <translation>%1: «%2» no es un número de sección</translation>
    </message>
    <message>
        <source>the stations&apos; numbers do not rise from one perpendicular to the other</source>
        <translation>los números de las secciones no crecen de una perpendicular a la otra</translation>
    </message>
    <message>
        <source>took station %1 as the aft perpendicular and %2 as the forward one, %3 apart each; if they are numbered from the bow, give --from-bow</source>
        <translation>se ha tomado la sección %1 como perpendicular de popa y la %2 como la de proa, con %3 entre secciones; si están numeradas desde la proa, indique --from-bow</translation>
    </message>
    <message>
        <source>a wind in knots</source>
        <translation>un viento en nudos</translation>
    </message>
    <message>
        <source>a course in degrees</source>
        <translation>un rumbo en grados</translation>
    </message>
    <message>
        <source>a speed in knots</source>
        <translation>una velocidad en nudos</translation>
    </message>
    <message>
        <source>%1: %2° in %3 kn has another speed already; the boat is assumed to sail alike on both tacks</source>
        <translation>%1: %2° con %3 kn ya tiene otra velocidad; se supone que el barco navega igual en ambas amuras</translation>
    </message>
    <message>
        <source>there is no polar in it: it should have a corner TWA\TWS with winds across and courses down, or a row for each wind with pairs of course and speed</source>
        <translation>no contiene ninguna polar: debe tener una esquina TWA\TWS con los vientos en horizontal y los rumbos en vertical, o una fila por viento con pares de rumbo y velocidad</translation>
    </message>
    <message>
        <source>a bare 0 between two speeds was interpolated, as OpenCPN does; write 0.0 for a course that cannot be sailed</source>
        <translation>un 0 sin decimales entre dos velocidades se ha interpolado, como hace OpenCPN; escriba 0.0 para un rumbo al que no se puede navegar</translation>
    </message>
    <message>
        <source>%1: %2 cannot be %3</source>
        <translation>%1: %2 no puede ser %3</translation>
    </message>
    <message>
        <source>the corner is empty; winds were taken to run across, and courses down</source>
        <translation>la esquina está vacía; se han tomado los vientos en horizontal y los rumbos en vertical</translation>
    </message>
    <message>
        <source>%1: this course has no speed after it; or, if winds run across, the corner should be TWA\TWS</source>
        <translation>%1: a este rumbo no le sigue una velocidad; o bien, si los vientos van en horizontal, la esquina debe ser TWA\TWS</translation>
    </message>
    <message>
        <source>%1: the courses of a row should ascend; or, if winds run across, the corner should be TWA\TWS</source>
        <translation>%1: los rumbos de una fila deben ser crecientes; o bien, si los vientos van en horizontal, la esquina debe ser TWA\TWS</translation>
    </message>
    <message>
        <source>%1: a polar file ends in .pol or .csv for OpenCPN and qtVlm, or .txt for Expedition</source>
        <translation>%1: un archivo de polar termina en .pol o .csv para OpenCPN y qtVlm, o en .txt para Expedition</translation>
    </message>
    <message>
        <source>%1: “%2” could have a decimal mark or a thousands mark; it was read as %3, and others like it likewise</source>
        <translation>%1: «%2» puede llevar separador decimal o de miles; se ha leído como %3, e igual los demás de su tipo</translation>
    </message>
    <message>
        <source>%1: a number is missing</source>
        <translation>%1: falta un número</translation>
    </message>
    <message>
        <source>row %1, column %2 (%3%1)</source>
        <translation>fila %1, columna %2 (%3%1)</translation>
    </message>
    <message>
        <source>“%1” is not a range of cells, such as B3:H20</source>
        <translation>«%1» no es un rango de celdas, como B3:H20</translation>
    </message>
    <message>
        <source>triangle %1 has a corner that is not a number</source>
        <translation>el triángulo %1 tiene un vértice que no es un número</translation>
    </message>
    <message>
        <source>a facet must have three vertices</source>
        <translation>una faceta debe tener tres vértices</translation>
    </message>
    <message>
        <source>the file ends in the middle of a facet</source>
        <translation>el archivo termina en mitad de una faceta</translation>
    </message>
    <message>
        <source>this binary STL file declares %1 triangles but contains %2; it is damaged or cut short</source>
        <translation>este archivo STL binario anuncia %1 triángulos, pero contiene %2; está dañado o incompleto</translation>
    </message>
    <message>
        <source>there is no sheet “%1”; the sheets are %2</source>
        <translation>no existe la hoja «%1»; las hojas son %2</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>no es un archivo de texto</translation>
    </message>
    <message>
        <source>row %1 is short and its columns do not line up, so its last cells were taken as the empty ones</source>
        <translation>la fila %1 es corta y sus columnas no están alineadas, así que se ha supuesto que las celdas vacías son las últimas</translation>
    </message>
    <message>
        <source>%1: a half-breadth cannot be negative</source>
        <translation>%1: una semimanga no puede ser negativa</translation>
    </message>
    <message>
        <source>%1: x = %2 is given twice</source>
        <translation>%1: x = %2 aparece dos veces</translation>
    </message>
    <message>
        <source>the columns have no headings, and were taken as x and the half-breadth</source>
        <translation>las columnas no tienen encabezados, y se han tomado como x y semimanga</translation>
    </message>
    <message>
        <source>no waterline was found; head two columns “x” and “half_breadth”</source>
        <translation>no se ha encontrado una línea de agua; encabece dos columnas con «x» y «half_breadth»</translation>
    </message>
    <message>
        <source>the workbook is damaged in %1: %2</source>
        <translation>el libro está dañado en %1: %2</translation>
    </message>
    <message>
        <source>this is not an xlsx workbook; save it as xlsx or CSV</source>
        <translation>no es un libro xlsx; guárdelo como xlsx o CSV</translation>
    </message>
    <message>
        <source>an uncalculated formula</source>
        <translation>una fórmula sin calcular</translation>
    </message>
    <message>
        <source>a date</source>
        <translation>una fecha</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>el libro está dañado o incompleto</translation>
    </message>
    <message>
        <source>the workbook could not be packed</source>
        <translation>no se ha podido comprimir el libro</translation>
    </message>
    <message>
        <source>shift %1, pendulum %2</source>
        <translation>traslado %1, péndulo %2</translation>
    </message>
    <message>
        <source>the ship flops from side to side, which is a sign of loll; the test is not valid. Add ballast, and repeat the test</source>
        <translation>el buque cae de una banda a otra, señal de GM negativo; la prueba no es válida. Lástrelo y repítala</translation>
    </message>
    <message>
        <source>the fit includes outlying readings: %1</source>
        <translation>hay lecturas atípicas en el ajuste: %1</translation>
    </message>
    <message>
        <source>readings left out: %1</source>
        <translation>lecturas excluidas: %1</translation>
    </message>
    <message>
        <source>there are only %1 readings, fewer than 4; the IS Code asks for 8 shifts</source>
        <translation>solo hay %1 lecturas, menos de 4; el Código IS pide 8 traslados</translation>
    </message>
    <message>
        <source>a slope needs two readings or more</source>
        <translation>una pendiente necesita dos lecturas o más</translation>
    </message>
    <message>
        <source>the readings give no slope, since every one has the same moment</source>
        <translation>las lecturas no dan pendiente, ya que todas tienen el mismo momento</translation>
    </message>
    <message>
        <source>the readings give no slope: the heel does not follow the moment</source>
        <translation>las lecturas no dan pendiente: la escora no sigue al momento</translation>
    </message>
    <message>
        <source>the ship heels against the moment; shifts and deflections must both be positive to starboard</source>
        <translation>el buque escora en contra del momento; tanto los traslados como las desviaciones deben ser positivos a estribor</translation>
    </message>
    <message>
        <source>The displacement as inclined</source>
        <translation>En la prueba</translation>
    </message>
    <message>
        <source>GM as measured, including any free surfaces: the slope of the line divided by the displacement</source>
        <translation>Tal como se ha medido, con las superficies libres que hubiera: la pendiente de la recta dividida por el desplazamiento</translation>
    </message>
    <message>
        <source>GM ±</source>
        <translation>GM ±</translation>
    </message>
    <message>
        <source>The 95 % confidence interval of GM, from the scatter of the readings alone</source>
        <translation>Su intervalo del 95 %, debido solo a la dispersión de las lecturas</translation>
    </message>
    <message>
        <source>GM by sums</source>
        <translation>GM por sumas</translation>
    </message>
    <message>
        <source>The traditional quotient: the sum of the moments divided by the sum of the tangents</source>
        <translation>El cociente tradicional: la suma de momentos entre la suma de tangentes</translation>
    </message>
    <message>
        <source>KG</source>
        <translation>KG</translation>
    </message>
    <message>
        <source>KM − GM − the free-surface correction</source>
        <translation>KM − GM − la corrección por superficies libres</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Traslado</translation>
    </message>
    <message>
        <source>Pendulum</source>
        <translation>Péndulo</translation>
    </message>
    <message>
        <source>Moment</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>Tangent</source>
        <translation>Tangente</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>The measured tangent minus that of the fitted line</source>
        <translation>La tangente menos la de la recta</translation>
    </message>
    <message>
        <source>Outlier</source>
        <translation>Atípica</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Usada</translation>
    </message>
    <message>
        <source>give %1</source>
        <translation>indique %1</translation>
    </message>
    <message>
        <source>give its length and breadth, or its second moment</source>
        <translation>indique su longitud y su manga, o su momento de inercia</translation>
    </message>
    <message>
        <source>the density is missing</source>
        <translation>falta su densidad</translation>
    </message>
    <message>
        <source>the trim is %1, which is over 1 % of the length</source>
        <translation>el asiento es de %1, más del 1 % de la eslora</translation>
    </message>
    <message>
        <source>the draught aft</source>
        <translation>el calado a popa</translation>
    </message>
    <message>
        <source>the draught forward</source>
        <translation>el calado a proa</translation>
    </message>
    <message>
        <source>the ship has no perpendiculars, so the draughts were taken at the ends of the hull</source>
        <translation>el buque no tiene perpendiculares, así que los calados se han tomado en los extremos del casco</translation>
    </message>
    <message>
        <source>at those draughts the waterline does not cut the hull</source>
        <translation>con esos calados el agua no corta el casco</translation>
    </message>
    <message>
        <source>the water&apos;s density</source>
        <translation>la densidad del agua</translation>
    </message>
    <message>
        <source>the displacement from the hydrostatic tables</source>
        <translation>el desplazamiento según sus tablas</translation>
    </message>
    <message>
        <source>KM from the hydrostatic tables</source>
        <translation>el KM según sus tablas</translation>
    </message>
    <message>
        <source>at such a trim, KM from level-keel tables usually makes KG look lower than it is</source>
        <translation>con tanto asiento, el KM de unas tablas para aguas iguales suele dar un KG menor que el real</translation>
    </message>
    <message>
        <source>with this weight deducted, the ship has no mass</source>
        <translation>al deducir esto, el buque no pesa nada</translation>
    </message>
    <message>
        <source>the inclining weights do not seem to be among the surplus weights, so the lightship includes them</source>
        <translation>los pesos de la prueba no parecen figurar entre los sobrantes, así que el buque en rosca los incluye</translation>
    </message>
    <message>
        <source>LCG needs both draughts, LCB and MCT</source>
        <translation>LCG necesita ambos calados, LCB y MCT</translation>
    </message>
    <message>
        <source>Lightship, as inclined</source>
        <translation>Buque en rosca, según la prueba</translation>
    </message>
    <message>
        <source>pendulum %1</source>
        <translation>péndulo %1</translation>
    </message>
    <message>
        <source>shift %1</source>
        <translation>traslado %1</translation>
    </message>
    <message>
        <source>slack tank %1</source>
        <translation>tanque parcialmente lleno %1</translation>
    </message>
    <message>
        <source>surplus or missing weight %1</source>
        <translation>peso sobrante o faltante %1</translation>
    </message>
    <message>
        <source>the length is missing</source>
        <translation>falta su longitud</translation>
    </message>
    <message>
        <source>give both the weight and its shift</source>
        <translation>indique tanto el peso como su traslado</translation>
    </message>
    <message>
        <source>Read as tangents</source>
        <translation>Leído como tangentes</translation>
    </message>
    <message>
        <source>LCG</source>
        <translation>LCG</translation>
    </message>
    <message>
        <source>LCG as inclined, from LCB and the trim</source>
        <translation>En la prueba, a partir de LCB y del asiento</translation>
    </message>
    <message>
        <source>KM</source>
        <translation>KM</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Superficie libre</translation>
    </message>
    <message>
        <source>The free-surface correction for the slack tanks</source>
        <translation>La corrección por los tanques parcialmente llenos</translation>
    </message>
    <message>
        <source>Lightship</source>
        <translation>Buque en rosca</translation>
    </message>
    <message>
        <source>With the surplus weights deducted and the missing weights added</source>
        <translation>Sin los pesos sobrantes y con los faltantes</translation>
    </message>
    <message>
        <source>Lightship LCG</source>
        <translation>LCG en rosca</translation>
    </message>
    <message>
        <source>Lightship KG</source>
        <translation>KG en rosca</translation>
    </message>
    <message>
        <source>Empty, or in ballast</source>
        <translation>Vacío o en lastre</translation>
    </message>
    <message>
        <source>Loaded, 20 % of it liquids</source>
        <translation>Cargado, 20 % de líquidos</translation>
    </message>
    <message>
        <source>Loaded, 10 % of it liquids</source>
        <translation>Cargado, 10 % de líquidos</translation>
    </message>
    <message>
        <source>Loaded, 5 % of it liquids</source>
        <translation>Cargado, 5 % de líquidos</translation>
    </message>
    <message>
        <source>Deep-sea fishing vessel</source>
        <translation>Pesquero de altura</translation>
    </message>
    <message>
        <source>Double-boom shrimper</source>
        <translation>Camaronero de dos tangones</translation>
    </message>
    <message>
        <source>Fishing vessel with a live well</source>
        <translation>Pesquero con vivero</translation>
    </message>
    <message>
        <source>the project has no loading conditions</source>
        <translation>el proyecto no tiene condiciones de carga</translation>
    </message>
    <message>
        <source>there is no condition “%1”; the project has %2</source>
        <translation>no existe la condición «%1»; el proyecto tiene %2</translation>
    </message>
    <message>
        <source>“%1” was left out, since the project has its lightship</source>
        <translation>se ha omitido «%1», ya que el proyecto tiene su buque en rosca</translation>
    </message>
    <message>
        <source>“%1” differs from the tank of that name, and was added as another</source>
        <translation>«%1» difiere del tanque de ese nombre, y se ha añadido como otro</translation>
    </message>
    <message>
        <source>the mass is missing</source>
        <translation>falta su masa</translation>
    </message>
    <message>
        <source>LCG is missing</source>
        <translation>falta su LCG</translation>
    </message>
    <message>
        <source>VCG is missing</source>
        <translation>falta su VCG</translation>
    </message>
    <message>
        <source>tank %1</source>
        <translation>tanque %1</translation>
    </message>
    <message>
        <source>weight %1</source>
        <translation>peso %1</translation>
    </message>
    <message>
        <source>lightship row %1</source>
        <translation>fila %1 del buque en rosca</translation>
    </message>
    <message>
        <source>the ship has no mass yet; enter the lightship and the weights</source>
        <translation>el buque aún no pesa nada; indique el buque en rosca y los pesos</translation>
    </message>
    <message>
        <source>the ship sinks in this condition: it weighs %1, and fully submerged it displaces %2</source>
        <translation>con esto el buque se hunde: pesa %1, y totalmente sumergido desplaza %2</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Partida</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>TCG</source>
        <translation>TCG</translation>
    </message>
    <message>
        <source>Positive to port</source>
        <translation>Positivo a babor</translation>
    </message>
    <message>
        <source>VCG</source>
        <translation>VCG</translation>
    </message>
    <message>
        <source>FSM</source>
        <translation>MSL</translation>
    </message>
    <message>
        <source>Free-surface moment when upright</source>
        <translation>Momento de superficie libre con el buque adrizado</translation>
    </message>
    <message>
        <source>The whole ship</source>
        <translation>Todo el buque</translation>
    </message>
    <message>
        <source>Draught on the centreline at the perpendicular, or at the end of the hull if there are no perpendiculars</source>
        <translation>En crujía, en la perpendicular; si no la hay, en el extremo del casco</translation>
    </message>
    <message>
        <source>Draught aft</source>
        <translation>Calado a popa</translation>
    </message>
    <message>
        <source>Amidships</source>
        <translation>Calado medio</translation>
    </message>
    <message>
        <source>Draught on the centreline</source>
        <translation>Calado en crujía</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Calado a proa</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Asiento</translation>
    </message>
    <message>
        <source>Draught forward minus draught aft</source>
        <translation>Calado a proa menos calado a popa</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Escora</translation>
    </message>
    <message>
        <source>The equilibrium heel, positive to starboard</source>
        <translation>La escora a la que queda en equilibrio; positiva a estribor</translation>
    </message>
    <message>
        <source>Freeboard</source>
        <translation>Francobordo</translation>
    </message>
    <message>
        <source>The minimum height of the deck edge above the water</source>
        <translation>La menor altura del borde de cubierta sobre el agua</translation>
    </message>
    <message>
        <source>GM solid</source>
        <translation>GM sin corregir</translation>
    </message>
    <message>
        <source>GM without the free-surface correction</source>
        <translation>GM sin la corrección por superficies libres</translation>
    </message>
    <message>
        <source>GM fluid</source>
        <translation>GM corregido</translation>
    </message>
    <message>
        <source>GM with the free-surface correction</source>
        <translation>GM con la corrección por superficies libres</translation>
    </message>
    <message>
        <source>a tank&apos;s fill must lie between 0 and 100 %, not %1 %</source>
        <translation>el llenado de un tanque debe estar entre 0 y 100 %, y es del %1 %</translation>
    </message>
    <message>
        <source>the permeability must be above 0 and at most 100 %, not %1 %</source>
        <translation>la permeabilidad debe ser mayor que 0 y como mucho del 100 %, no del %1 %</translation>
    </message>
    <message>
        <source>its maximum %1 must be greater than its minimum</source>
        <translation>su %1 máxima debe ser mayor que la mínima</translation>
    </message>
    <message>
        <source>the tank lies outside the hull, which spans x %1 to %2, y %3 to %4 and z %5 to %6</source>
        <translation>el tanque queda fuera del casco, que abarca x de %1 a %2; y de %3 a %4; z de %5 a %6</translation>
    </message>
    <message>
        <source>“%1” reaches outside the hull; a mesh is not clipped</source>
        <translation>«%1» sobresale del casco; una malla no se recorta</translation>
    </message>
    <message>
        <source>“%1” overlaps “%2” by about %3, which counts twice when both are full</source>
        <translation>«%1» se solapa con «%2» en unos %3, que cuentan dos veces si ambos están llenos</translation>
    </message>
    <message>
        <source>Ordinary</source>
        <translation>Ordinario</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>De carga</translation>
    </message>
    <message>
        <source>Consumable</source>
        <translation>De consumo</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Tanque</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Permeability</source>
        <translation>Permeabilidad</translation>
    </message>
    <message>
        <source>From x</source>
        <translation>Desde x</translation>
    </message>
    <message>
        <source>To x</source>
        <translation>Hasta x</translation>
    </message>
    <message>
        <source>Sounding</source>
        <translation>Sonda</translation>
    </message>
    <message>
        <source>Depth of the liquid above the tank&apos;s lowest point, at level keel</source>
        <translation>Altura del líquido sobre el punto más bajo del tanque, en aguas iguales</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Height of the liquid&apos;s surface above the baseline</source>
        <translation>Su superficie sobre la línea base</translation>
    </message>
    <message>
        <source>Net volume, allowing for the permeability</source>
        <translation>Con la permeabilidad</translation>
    </message>
    <message>
        <source>Free-surface moment: density times the surface&apos;s second moment</source>
        <translation>Momento de superficie libre: la densidad por el momento de inercia de la superficie</translation>
    </message>
    <message>
        <source>the motion is too stiff to follow at %1 s</source>
        <translation>el movimiento es numéricamente demasiado rígido para seguirlo a los %1 s</translation>
    </message>
    <message>
        <source>steps of %1 never lead from %2 to %3</source>
        <translation>con pasos de %1 nunca se llega de %2 a %3</translation>
    </message>
    <message>
        <source>steps of %1 from %2 to %3 give more than %4 values</source>
        <translation>los pasos de %1 desde %2 hasta %3 dan más de %4 valores</translation>
    </message>
    <message>
        <source>this ship has no hull to export</source>
        <translation>este buque no tiene casco que exportar</translation>
    </message>
    <message>
        <source>whole triples of numbers</source>
        <translation>una lista de ternas completas de números</translation>
    </message>
    <message>
        <source>finite numbers</source>
        <translation>una lista de números finitos</translation>
    </message>
    <message>
        <source>indices of vertices</source>
        <translation>una lista de índices de vértices</translation>
    </message>
    <message>
        <source>a closed surface</source>
        <translation>una superficie cerrada</translation>
    </message>
    <message>
        <source>a half-breadth and a height</source>
        <translation>una semimanga y una altura</translation>
    </message>
    <message>
        <source>a list of one point or more</source>
        <translation>una lista de un punto o más</translation>
    </message>
    <message>
        <source>ascending</source>
        <translation>una lista creciente</translation>
    </message>
    <message>
        <source>two or more, from aft to forward</source>
        <translation>una lista de dos o más, de popa a proa</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objeto</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>una lista</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a number under 10¹⁵</source>
        <translation>un número menor que 10¹⁵</translation>
    </message>
    <message>
        <source>a number above zero</source>
        <translation>un número mayor que cero</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>una lista de %1 números</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un número de %1 a %2</translation>
    </message>
    <message>
        <source>%1 is not known; the keys there are %2</source>
        <translation>no se reconoce %1; las claves admitidas ahí son %2</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>uno de estos valores: %1</translation>
    </message>
    <message>
        <source>data in Base64</source>
        <translation>un bloque de datos en Base64</translation>
    </message>
    <message>
        <source>the whole</source>
        <translation>el documento</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>falta %1</translation>
    </message>
    <message>
        <source>%1 must be %2</source>
        <translation>%1 debe ser %2</translation>
    </message>
    <message>
        <source>line %1: “%2” is given twice</source>
        <translation>línea %1: «%2» aparece dos veces</translation>
    </message>
    <message>
        <source>GM is only estimated from the initial slope of the curve</source>
        <translation>GM es solo una estimación a partir de la pendiente inicial de la curva</translation>
    </message>
    <message>
        <source>From the table of levers</source>
        <translation>Según su tabla</translation>
    </message>
    <message>
        <source>As set on the Stability page</source>
        <translation>Como en Estabilidad</translation>
    </message>
    <message>
        <source>the project has no loading conditions, so displacement and KG are as they were set, and not from a list of weights</source>
        <translation>el proyecto no tiene condiciones de carga, así que el desplazamiento y KG son los indicados, y no salen de una lista de pesos</translation>
    </message>
    <message>
        <source>at a greater heel than the row before, and within 180°</source>
        <translation>una fila con más escora que la anterior, y sin pasar de 180°</translation>
    </message>
    <message>
        <source>two rows or more</source>
        <translation>una lista de dos filas o más</translation>
    </message>
    <message>
        <source>forward of the point before, with a half-breadth of zero or more</source>
        <translation>un punto a proa del anterior, con semimanga mayor o igual que cero</translation>
    </message>
    <message>
        <source>three corners or more</source>
        <translation>una lista de tres vértices o más</translation>
    </message>
    <message>
        <source>the lesson comes from a newer Evolute than this one, %1</source>
        <translation>la lección procede de un Evolute más reciente que este, el %1</translation>
    </message>
    <message>
        <source>one step or more</source>
        <translation>una lista de un paso o más</translation>
    </message>
    <message>
        <source>a list of one pendulum or more</source>
        <translation>una lista de un péndulo o más</translation>
    </message>
    <message>
        <source>one for each pendulum</source>
        <translation>una lista con un valor por péndulo</translation>
    </message>
    <message>
        <source>a project is a whole ship; give it by itself</source>
        <translation>un proyecto es un buque completo; debe ir solo</translation>
    </message>
    <message>
        <source>%1: a project knows its own units, axes and spacings; leave out the options that give them</source>
        <translation>%1: un proyecto ya conoce sus unidades, ejes y separaciones; omita las opciones que los indican</translation>
    </message>
    <message>
        <source>%1, port</source>
        <translation>%1, Br</translation>
    </message>
    <message>
        <source>%1, stbd</source>
        <translation>%1, Er</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Combustible</translation>
    </message>
    <message>
        <source>Double bottom</source>
        <translation>Doble fondo</translation>
    </message>
    <message>
        <source>Fresh water</source>
        <translation>Agua dulce</translation>
    </message>
    <message>
        <source>Fishing gear</source>
        <translation>Artes de pesca</translation>
    </message>
    <message>
        <source>Crew and stores</source>
        <translation>Tripulación y pertrechos</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>Salida de puerto</translation>
    </message>
    <message>
        <source>Ice and boxes</source>
        <translation>Hielo y cajas</translation>
    </message>
    <message>
        <source>Leaving the grounds</source>
        <translation>Salida de caladero</translation>
    </message>
    <message>
        <source>Catch and ice</source>
        <translation>Pesca y hielo</translation>
    </message>
    <message>
        <source>Arrival, full catch</source>
        <translation>Llegada, 100 % de pesca</translation>
    </message>
    <message>
        <source>Arrival, 20 % catch</source>
        <translation>Llegada, 20 % de pesca</translation>
    </message>
    <message>
        <source>Calm, slack lines</source>
        <translation>Calma, amarras en banda</translation>
    </message>
    <message>
        <source>This is an example with synthetic readings.</source>
        <translation>Un ejemplo: estas lecturas son ficticias.</translation>
    </message>
    <message>
        <source>Fish hold</source>
        <translation>Bodega de pescado</translation>
    </message>
    <message>
        <source>Engine room</source>
        <translation>Cámara de máquinas</translation>
    </message>
    <message>
        <source>Day tank</source>
        <translation>Tanque de diario</translation>
    </message>
    <message>
        <source>Inclining weights</source>
        <translation>Pesos de la prueba</translation>
    </message>
    <message>
        <source>Test crew</source>
        <translation>Personal de la prueba</translation>
    </message>
    <message>
        <source>Fuel in the day tank</source>
        <translation>Combustible del tanque de diario</translation>
    </message>
    <message>
        <source>Life rafts</source>
        <translation>Balsas salvavidas</translation>
    </message>
    <message>
        <source>DB 3</source>
        <translation>DF 3</translation>
    </message>
    <message>
        <source>DB 2</source>
        <translation>DF 2</translation>
    </message>
    <message>
        <source>DB 1</source>
        <translation>DF 1</translation>
    </message>
    <message>
        <source>Forepeak</source>
        <translation>Pique de proa</translation>
    </message>
    <message>
        <source>Aft peak</source>
        <translation>Pique de popa</translation>
    </message>
    <message>
        <source>Hold 3</source>
        <translation>Bodega 3</translation>
    </message>
    <message>
        <source>Hold 2</source>
        <translation>Bodega 2</translation>
    </message>
    <message>
        <source>Hold 1</source>
        <translation>Bodega 1</translation>
    </message>
    <message>
        <source>Laden departure</source>
        <translation>Salida a plena carga</translation>
    </message>
    <message>
        <source>Laden arrival</source>
        <translation>Llegada a plena carga</translation>
    </message>
    <message>
        <source>Ballast departure</source>
        <translation>Salida en lastre</translation>
    </message>
    <message>
        <source>Ballast arrival</source>
        <translation>Llegada en lastre</translation>
    </message>
    <message>
        <source>Engine-room vents</source>
        <translation>Ventilación de máquinas</translation>
    </message>
    <message>
        <source>Fish hatch</source>
        <translation>Escotilla de pescado</translation>
    </message>
    <message>
        <source>Deckhouse door</source>
        <translation>Puerta de la caseta</translation>
    </message>
    <message>
        <source>Hold ventilators</source>
        <translation>Ventilación de bodegas</translation>
    </message>
    <message>
        <source>Companionway</source>
        <translation>Tambucho</translation>
    </message>
    <message>
        <source>the draught must lie between zero and the depth, %1</source>
        <translation>el calado debe estar entre cero y el puntal, %1</translation>
    </message>
    <message>
        <source>this ship has no hull</source>
        <translation>este buque no tiene casco</translation>
    </message>
    <message>
        <source>the project is damaged</source>
        <translation>el proyecto está dañado</translation>
    </message>
    <message>
        <source>the project has format version %1, from a newer Evolute; this one, %2, reads up to version %3</source>
        <translation>el proyecto tiene la versión %1 del formato, de un Evolute más reciente; este, el %2, lee hasta la versión %3</translation>
    </message>
    <message>
        <source>less deeply nested</source>
        <translation>una expresión menos anidada</translation>
    </message>
    <message>
        <source>an angle that needs no heeling lever, since the criterion names none</source>
        <translation>un ángulo que no necesite brazo escorante, ya que el criterio no nombra ninguno</translation>
    </message>
    <message>
        <source>a number other than zero</source>
        <translation>un número distinto de cero</translation>
    </message>
    <message>
        <source>a list of one amount or more</source>
        <translation>una lista de una cantidad o más</translation>
    </message>
    <message>
        <source>given without “from” and “to”</source>
        <translation>un valor dado sin «from» ni «to»</translation>
    </message>
    <message>
        <source>greater than “from”</source>
        <translation>mayor que «from»</translation>
    </message>
    <message>
        <source>a length or an area, not an angle</source>
        <translation>una longitud o un área, no un ángulo</translation>
    </message>
    <message>
        <source>given exactly one of %1</source>
        <translation>un criterio con exactamente una de las claves %1</translation>
    </message>
    <message>
        <source>the rules come from a newer Evolute than this one, %1</source>
        <translation>las normas proceden de un Evolute más reciente que este, el %1</translation>
    </message>
    <message>
        <source>a name without a comma</source>
        <translation>un nombre sin comas</translation>
    </message>
    <message>
        <source>a name that no other criterion has</source>
        <translation>un nombre que no tenga ningún otro criterio</translation>
    </message>
    <message>
        <source>a list of one criterion or more</source>
        <translation>una lista de un criterio o más</translation>
    </message>
    <message>
        <source>“%1” is the name of a built-in rule set; give yours another</source>
        <translation>«%1» es el nombre de una normativa predefinida; dé otro a la suya</translation>
    </message>
    <message>
        <source>there are no rules “%1”; choose from %2, or give a .json file</source>
        <translation>no existen las normas «%1»; elija entre %2, o indique un archivo .json</translation>
    </message>
    <message>
        <source>a list that ascends</source>
        <translation>una lista creciente</translation>
    </message>
    <message>
        <source>the two numbers of a pixel</source>
        <translation>el par de números de un píxel</translation>
    </message>
    <message>
        <source>a list of one loading or more</source>
        <translation>una lista de un estado de carga o más</translation>
    </message>
    <message>
        <source>a heel, and a lever for each loading</source>
        <translation>una escora, y un brazo por cada estado de carga</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>cumple</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>no cumple</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>se ignora</translation>
    </message>
    <message>
        <source>the ship has no righting lever at %1°, from which the sailing heeling levers are derived</source>
        <translation>el buque no tiene brazo adrizante a %1°, del que se deducen los brazos a vela</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>Giro</translation>
    </message>
    <message>
        <source>IMO wind</source>
        <translation>Viento OMI</translation>
    </message>
    <message>
        <source>IMO gust</source>
        <translation>Racha OMI</translation>
    </message>
    <message>
        <source>BV 1033 wind</source>
        <translation>BV 1033, viento</translation>
    </message>
    <message>
        <source>Sailing gust</source>
        <translation>A vela, racha</translation>
    </message>
    <message>
        <source>Sailing, steady</source>
        <translation>A vela, constante</translation>
    </message>
    <message>
        <source>Crowding</source>
        <translation>Pasaje a una banda</translation>
    </message>
    <message>
        <source>Shifted weight</source>
        <translation>Peso trasladado</translation>
    </message>
    <message>
        <source>no wind speed is given for BV 1033, so its severest, 90 knots, was taken</source>
        <translation>no se ha indicado velocidad del viento para BV 1033, así que se ha tomado la más severa, 90 nudos</translation>
    </message>
    <message>
        <source>the curve starts at %1°, after GZ has passed the heeling lever</source>
        <translation>la curva empieza a %1°, cuando GZ ya ha superado el brazo</translation>
    </message>
    <message>
        <source>the ship also fails if KG is too low: below %1</source>
        <translation>tampoco cumple con un KG demasiado bajo: menos de %1</translation>
    </message>
    <message>
        <source>the typed angles, windage and draught were kept the same at every displacement, though they change with it</source>
        <translation>los ángulos, el área expuesta y el calado introducidos se han mantenido a todos los desplazamientos, aunque varían con él</translation>
    </message>
    <message>
        <source>these rules set no limit to KG</source>
        <translation>estas normas no limitan KG</translation>
    </message>
    <message>
        <source>a table of GZ cannot be corrected for KG unless the KG that it was calculated for is known</source>
        <translation>una tabla de GZ no puede seguir a KG si no se conoce el KG para el que se hizo</translation>
    </message>
    <message>
        <source>Limiting KG</source>
        <translation>KG máximo</translation>
    </message>
    <message>
        <source>The highest KG, with its free-surface correction, that passes</source>
        <translation>El mayor KG que cumple, con su corrección por superficies libres</translation>
    </message>
    <message>
        <source>Governing criterion</source>
        <translation>Criterio limitante</translation>
    </message>
    <message>
        <source>The criterion that fails first as KG rises above the limit</source>
        <translation>El criterio que falla primero por encima de él</translation>
    </message>
    <message>
        <source>the radius of gyration must be above zero</source>
        <translation>el radio de giro debe ser mayor que cero</translation>
    </message>
    <message>
        <source>a wave needs its period</source>
        <translation>una ola necesita su periodo</translation>
    </message>
    <message>
        <source>%1 s is thousands of rolls; choose a shorter time</source>
        <translation>%1 s son miles de balances; tome un tiempo más corto</translation>
    </message>
    <message>
        <source>a wave of %1 s is %2 long, and breaks at a height of %3</source>
        <translation>una ola de %1 s tiene %2 de longitud, y rompe a una altura de %3</translation>
    </message>
    <message>
        <source>the wave is less than four breadths long, so its effective slope is less than is assumed here</source>
        <translation>la ola mide menos de cuatro mangas, así que el buque sentiría menos pendiente de la que aquí se supone</translation>
    </message>
    <message>
        <source>after %1 s the ship rolls past the end of the curve, so what follows is not known</source>
        <translation>a los %1 s el balance rebasa el final de la curva, así que se desconoce lo que sigue</translation>
    </message>
    <message>
        <source>the ship rolls past the downflooding angle, %1°; the water that would enter is not counted</source>
        <translation>el balance rebasa el ángulo de inundación, %1°; no se tiene en cuenta el agua que embarcaría</translation>
    </message>
    <message>
        <source>Maximum heel</source>
        <translation>Escora máxima</translation>
    </message>
    <message>
        <source>The furthest that the ship rolls from upright</source>
        <translation>Lo más que se aparta de la posición de adrizado</translation>
    </message>
    <message>
        <source>Capsized</source>
        <translation>Zozobra</translation>
    </message>
    <message>
        <source>Whether the ship passes the angle of vanishing stability</source>
        <translation>Si rebasa su ángulo de anulación</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>The mean time from one roll to the next</source>
        <translation>El tiempo medio entre un balance y el siguiente</translation>
    </message>
    <message>
        <source>Natural period</source>
        <translation>Periodo natural</translation>
    </message>
    <message>
        <source>The period of small rolls: 2π·i/√(g·GM)</source>
        <translation>De pequeños balances: 2π·i/√(g·GM)</translation>
    </message>
    <message>
        <source>Capsizing gust</source>
        <translation>Racha de zozobra</translation>
    </message>
    <message>
        <source>The smallest wind heeling lever that capsizes the ship, with the other settings unchanged</source>
        <translation>El menor brazo del viento que lo hace zozobrar, sin cambiar lo demás</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Vel. angular</translation>
    </message>
    <message>
        <source>an opening is under water when the ship is upright</source>
        <translation>hay una abertura sumergida con el buque adrizado</translation>
    </message>
    <message>
        <source>GZ is %1 when upright, so the ship lists to the side that the curve does not show</source>
        <translation>GZ es de %1 con el buque adrizado, así que escora hacia la banda que la curva no muestra</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>the curve ends too soon, at %1°</source>
        <translation>la curva termina demasiado pronto, a %1°</translation>
    </message>
    <message>
        <source>this is a lower bound: the curve ends at %1°</source>
        <translation>como mínimo: la curva termina a %1°</translation>
    </message>
    <message>
        <source>Heeling lever</source>
        <translation>Brazo escorante</translation>
    </message>
    <message>
        <source>the ship has no range of stability</source>
        <translation>el buque no tiene rango de estabilidad</translation>
    </message>
    <message>
        <source>applied suddenly, the heeling lever “%1” capsizes the ship</source>
        <translation>aplicado de golpe, el brazo «%1» lo hace zozobrar</translation>
    </message>
    <message>
        <source>no downflooding angle is known, so the ship was assumed to be watertight at every heel</source>
        <translation>no se conoce el ángulo de inundación, así que el buque se ha supuesto estanco a todas las escoras</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Termina</translation>
    </message>
    <message>
        <source>Would begin</source>
        <translation>Empezaría</translation>
    </message>
    <message>
        <source>Downflooding</source>
        <translation>Inundación</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Cumple</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Normas</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Criterio</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Apartado</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Debe ser</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>not known: %1</source>
        <translation>se desconoce: %1</translation>
    </message>
    <message>
        <source>KG is too far below the baseline for the weather criterion&apos;s formula</source>
        <translation>KG queda demasiado por debajo de la línea base para la fórmula del criterio meteorológico</translation>
    </message>
    <message>
        <source>B/d is %1, and should be under 3.5</source>
        <translation>B/d es %1, no menor que 3,5</translation>
    </message>
    <message>
        <source>KG/d − 1 is %1, and should be from −0.3 to 0.5</source>
        <translation>KG/d − 1 es %1, fuera del intervalo de −0,3 a 0,5</translation>
    </message>
    <message>
        <source>the roll period is %1 s, and should be under 20 s</source>
        <translation>el periodo es de %1 s, no menor que 20</translation>
    </message>
    <message>
        <source>the weather criterion&apos;s tables were not made for such a ship: %1</source>
        <translation>las tablas del criterio meteorológico no se hicieron para un buque así: %1</translation>
    </message>
    <message>
        <source>the ship was assumed to have round bilges and no keels, which gives the largest roll</source>
        <translation>se han supuesto pantoques redondos y sin quillas, que es lo que da más balance</translation>
    </message>
    <message>
        <source>GZ never reaches the heeling lever “%1”: the ship capsizes</source>
        <translation>GZ nunca alcanza el brazo «%1»: el buque zozobra</translation>
    </message>
    <message>
        <source>the curve ends at %1°, before it meets the heeling lever “%2”</source>
        <translation>la curva termina a %1°, antes de cortar el brazo «%2»</translation>
    </message>
    <message>
        <source>GM is %1; unless it is above zero, the ship has no roll period</source>
        <translation>GM es de %1; si no es mayor que cero, no hay periodo de balance</translation>
    </message>
    <message>
        <source>the boat&apos;s “%1” must be above zero</source>
        <translation>el valor «%1» del barco debe ser mayor que cero</translation>
    </message>
    <message>
        <source>the boat has no righting lever, and so cannot carry sail</source>
        <translation>el barco no tiene brazo adrizante, así que no puede llevar vela</translation>
    </message>
    <message>
        <source>speeds over %1 are past the end of the Delft series, at a Froude number of 0.75</source>
        <translation>las velocidades de más de %1 superan el final de la serie de Delft, a un número de Froude de 0,75</translation>
    </message>
    <message>
        <source>a steady wind capsizes the boat beyond %1°, so that is the heel limit</source>
        <translation>un viento constante lo hace zozobrar a partir de %1°, así que ese es su límite</translation>
    </message>
    <message>
        <source>%1 is %2, not %3 to %4</source>
        <translation>%1 es %2, fuera del intervalo de %3 a %4</translation>
    </message>
    <message>
        <source>the hull is outside the range of the Delft series, so its resistance is unreliable: %1</source>
        <translation>el casco no se parece a la serie de Delft, así que su resistencia es solo orientativa: %1</translation>
    </message>
    <message>
        <source>%1 does not start: %2</source>
        <translation>%1 no se inicia: %2</translation>
    </message>
    <message>
        <source>the download failed with “%1”. Run “copernicusmarine login” once in a terminal</source>
        <translation>la descarga ha fallado con «%1». Ejecute una vez «copernicusmarine login» en un terminal</translation>
    </message>
    <message>
        <source>the download failed with “%1”</source>
        <translation>la descarga ha fallado con «%1»</translation>
    </message>
    <message>
        <source>exit status %1</source>
        <translation>código de salida %1</translation>
    </message>
    <message>
        <source>%1 gave only %2, where %3 was asked for</source>
        <translation>%1 solo ha dado %2, cuando se pidió %3</translation>
    </message>
    <message>
        <source>Copernicus Marine has hourly wind only from 2007</source>
        <translation>Copernicus Marine solo tiene viento horario desde 2007</translation>
    </message>
    <message>
        <source>downloading needs Copernicus Marine&apos;s own program. Register, free, at marine.copernicus.eu; then run “pipx install copernicusmarine” and “copernicusmarine login” in a terminal</source>
        <translation>la descarga necesita el programa propio de Copernicus Marine. Regístrese gratis en marine.copernicus.eu; después ejecute «pipx install copernicusmarine» y «copernicusmarine login» en un terminal</translation>
    </message>
    <message>
        <source>cannot write in %1: %2</source>
        <translation>no se puede escribir en %1: %2</translation>
    </message>
    <message>
        <source>the data from %1 cannot be used</source>
        <translation>lo recibido de %1 no sirve</translation>
    </message>
    <message>
        <source>%1 has no time, and so cannot be put in order with other files</source>
        <translation>%1 no tiene fecha, así que no se puede ordenar con otros archivos</translation>
    </message>
    <message>
        <source>%1 and the files with it repeat some times; each was taken once, from the file that begins last</source>
        <translation>%1 y los archivos que lo acompañan repiten algunos instantes; cada uno se ha tomado una sola vez, del archivo que empieza más tarde</translation>
    </message>
    <message>
        <source>%1 has a single time, which was taken to hold at all times</source>
        <translation>%1 tiene un solo instante, que se ha tomado como válido en todo momento</translation>
    </message>
    <message>
        <source>there are no data from %1, where %2 ends, to %3 UTC</source>
        <translation>no hay datos desde %1, donde termina %2, hasta %3 UTC</translation>
    </message>
    <message>
        <source>the wind is synthetic: it comes from formulas, and is not a record or a forecast</source>
        <translation>el viento es ficticio, generado con fórmulas, y no es un registro ni una previsión</translation>
    </message>
    <message>
        <source>this ocean is synthetic: it comes from formulas, its islands do not exist, and it has no real land</source>
        <translation>este océano es ficticio, generado con fórmulas: sus islas no existen y no contiene tierra real</translation>
    </message>
    <message>
        <source>all longitudes</source>
        <translation>todas las longitudes</translation>
    </message>
    <message>
        <source>from %1 to %2 UTC</source>
        <translation>de %1 a %2 UTC</translation>
    </message>
    <message>
        <source>at any time</source>
        <translation>en cualquier momento</translation>
    </message>
    <message>
        <source>several variables are possible; “%1” and “%2” were used</source>
        <translation>podrían valer varias variables; se han tomado «%1» y «%2»</translation>
    </message>
    <message>
        <source>there is no wind in it, such as u10 and v10, or eastward_wind and northward_wind</source>
        <translation>no contiene viento, como u10 y v10, o eastward_wind y northward_wind</translation>
    </message>
    <message>
        <source>there is no current in it, such as uo and vo, or water_u and water_v</source>
        <translation>no contiene corriente, como uo y vo, o water_u y water_v</translation>
    </message>
    <message>
        <source>%1; it has %2</source>
        <translation>%1; contiene: %2</translation>
    </message>
    <message>
        <source>no variables</source>
        <translation>ninguna variable</translation>
    </message>
    <message>
        <source>“%1” is in “%2”, which is not a known unit of speed</source>
        <translation>«%1» está en «%2», que no es una unidad de velocidad conocida</translation>
    </message>
    <message>
        <source>“%1” names no unit, and was taken to be in m/s</source>
        <translation>«%1» no indica unidad, y se ha supuesto en m/s</translation>
    </message>
    <message>
        <source>“%1” must have two values or more, in order</source>
        <translation>«%1» debe tener dos valores o más, en orden</translation>
    </message>
    <message>
        <source>“%1” runs from %2 to %3, which cannot be degrees</source>
        <translation>«%1» va de %2 a %3, lo que no pueden ser grados</translation>
    </message>
    <message>
        <source>its levels are pressures; that of %1 %2 was taken for the surface</source>
        <translation>sus niveles son presiones; se ha tomado como superficie el de %1 %2</translation>
    </message>
    <message>
        <source>its shallowest current is %1 down</source>
        <translation>su corriente más somera está a %1 de profundidad</translation>
    </message>
    <message>
        <source>its wind is at %1 m, and was brought to 10 m by the power 0.11 of the height</source>
        <translation>su viento está a %1 m, y se ha llevado a 10 m con la potencia 0,11 de la altura</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ in their grids or their units</source>
        <translation>«%1» y «%2» difieren en su rejilla o en sus unidades</translation>
    </message>
    <message>
        <source>of the %1 values of “%2”, the first was taken</source>
        <translation>de los %1 valores de «%2» se ha tomado el primero</translation>
    </message>
    <message>
        <source>“%1” is not on a grid of latitude by longitude; regrid it to one</source>
        <translation>«%1» no está en una rejilla de latitud y longitud; interpólela a una</translation>
    </message>
    <message>
        <source>“%1” is not a position; write the latitude first, as in 48.1,-125.3 or 48°06&apos;N 125°18&apos;W</source>
        <translation>«%1» no es una posición; escriba primero la latitud, como en 48.1,-125.3 o 48°06&apos;N 125°18&apos;W</translation>
    </message>
    <message>
        <source>a latitude of %1° is past the pole; the latitude comes first</source>
        <translation>una latitud de %1° rebasa el polo; la latitud va primero</translation>
    </message>
    <message>
        <source>a longitude of %1° is more than a full turn</source>
        <translation>una longitud de %1° es más de una vuelta completa</translation>
    </message>
    <message>
        <source>the file is damaged, or is not NetCDF (%1)</source>
        <translation>el archivo está dañado o no es NetCDF (%1)</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>the file is cut short: it has %1 bytes, and its data need %2</source>
        <translation>el archivo está incompleto: tiene %1 bytes, y sus datos necesitan %2</translation>
    </message>
    <message>
        <source>“%1” has %2 values, and an axis may have 1 to 1,000,000</source>
        <translation>«%1» tiene %2 valores, y un eje puede tener de 1 a 1 000 000</translation>
    </message>
    <message>
        <source>%1 winds by %2 courses are more than the 100,000 states that a polar may have</source>
        <translation>%1 vientos por %2 rumbos son más de los 100 000 estados que puede tener una polar</translation>
    </message>
    <message>
        <source>a wind of %1 is not between 0 and %2</source>
        <translation>un viento de %1 no está entre 0 y %2</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Viento</translation>
    </message>
    <message>
        <source>The true wind, at the height of the sail</source>
        <translation>El viento real, a la altura de la vela</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Rumbo</translation>
    </message>
    <message>
        <source>The angle from the track to the direction from which the true wind blows</source>
        <translation>De la derrota a la dirección de donde viene el viento real</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Speed through the water. It is zero where the boat cannot sail</source>
        <translation>Respecto al agua; cero donde no puede navegar</translation>
    </message>
    <message>
        <source>Sail</source>
        <translation>Vela</translation>
    </message>
    <message>
        <source>The angle from the hull to the sail, with its leading edge towards the wind</source>
        <translation>Del casco a la vela, con el borde de ataque hacia el viento</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Cola</translation>
    </message>
    <message>
        <source>The angle from the sail to the tail, in the same direction</source>
        <translation>De la vela a la cola, en el mismo sentido</translation>
    </message>
    <message>
        <source>Leeway</source>
        <translation>Abatimiento</translation>
    </message>
    <message>
        <source>The angle from the track to the bow, which points nearer the wind</source>
        <translation>De la derrota a la proa, que apunta más al viento</translation>
    </message>
    <message>
        <source>Sail area</source>
        <translation>Área de vela</translation>
    </message>
    <message>
        <source>Tail area</source>
        <translation>Área de cola</translation>
    </message>
    <message>
        <source>Keel area</source>
        <translation>Área de quilla</translation>
    </message>
    <message>
        <source>Sail position</source>
        <translation>Posición vela</translation>
    </message>
    <message>
        <source>The distance forward of the centre of mass</source>
        <translation>Distancia a proa del centro de masas</translation>
    </message>
    <message>
        <source>Keel position</source>
        <translation>Posición quilla</translation>
    </message>
    <message>
        <source>Tail position</source>
        <translation>Posición cola</translation>
    </message>
    <message>
        <source>The distance behind the sail, along its chord</source>
        <translation>Por detrás de la vela, según su cuerda</translation>
    </message>
    <message>
        <source>Sail height</source>
        <translation>Altura de vela</translation>
    </message>
    <message>
        <source>The height of the sail&apos;s force above the centre of mass. The polar&apos;s wind is the wind at this height</source>
        <translation>De la fuerza de la vela sobre el centro de masas. El viento de la polar es el de esta altura</translation>
    </message>
    <message>
        <source>Keel depth</source>
        <translation>Prof. de quilla</translation>
    </message>
    <message>
        <source>The depth of the keel&apos;s force below the centre of mass</source>
        <translation>De la fuerza de la quilla bajo el centro de masas</translation>
    </message>
    <message>
        <source>Yaw inertia</source>
        <translation>Inercia guiñ.</translation>
    </message>
    <message>
        <source>The moment of inertia about the centre of mass</source>
        <translation>Respecto al centro de masas</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguam.</translation>
    </message>
    <message>
        <source>Yaw damping, in addition to that of the foils</source>
        <translation>De guiñada, además del que dan los perfiles</translation>
    </message>
    <message>
        <source>Lever, l</source>
        <translation>Brazo, l</translation>
    </message>
    <message>
        <source>The righting moment is m·g·l·sin φ</source>
        <translation>El par adrizante es m·g·l·sen φ</translation>
    </message>
    <message>
        <source>The density of the water</source>
        <translation>Densidad del agua</translation>
    </message>
    <message>
        <source>Drag at 1 m/s</source>
        <translation>Resist. a 1 m/s</translation>
    </message>
    <message>
        <source>The hull&apos;s resistance, which grows as the cube of the speed</source>
        <translation>La resistencia del casco, que crece con el cubo de la velocidad</translation>
    </message>
    <message>
        <source>Heel limit</source>
        <translation>Escora límite</translation>
    </message>
    <message>
        <source>The boat is trimmed so that it heels no more than this</source>
        <translation>El barco se trima para no escorar más que esto</translation>
    </message>
    <message>
        <source>Tc</source>
        <translation>Tc</translation>
    </message>
    <message>
        <source>Draught of the hull without its keel</source>
        <translation>Calado del casco sin la quilla</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Draught with the keel</source>
        <translation>Calado con la quilla</translation>
    </message>
    <message>
        <source>Sc</source>
        <translation>Sc</translation>
    </message>
    <message>
        <source>Wetted surface of the hull without its keel</source>
        <translation>Superficie mojada del casco sin la quilla</translation>
    </message>
    <message>
        <source>The volume under water, without the keel</source>
        <translation>Sumergido, sin la quilla</translation>
    </message>
    <message>
        <source>Prismatic coefficient</source>
        <translation>Coeficiente prismático</translation>
    </message>
    <message>
        <source>As a percentage of Lwl, forward of its middle</source>
        <translation>Como fracción de Lwl, a proa de su punto medio</translation>
    </message>
    <message>
        <source>the hull has no waterplane</source>
        <translation>el barco no tiene plano de flotación</translation>
    </message>
    <message>
        <source>“%1” is not a time; write year-month-day in UTC, as in 2024-01-03T12:00</source>
        <translation>«%1» no es una fecha y hora; escriba año-mes-día en UTC, como en 2024-01-03T12:00</translation>
    </message>
    <message>
        <source>the unit of time “%1” is not understood; it should be such as “hours since 1950-01-01”</source>
        <translation>no se entiende la unidad de tiempo «%1»; debe ser del tipo «hours since 1950-01-01»</translation>
    </message>
    <message>
        <source>a time is missing, or is over 10,000 years from its origin</source>
        <translation>falta un instante, o está a más de 10 000 años de su origen</translation>
    </message>
    <message>
        <source>the dates of the model calendar “%1” were carried over to the real one</source>
        <translation>las fechas del calendario de modelo «%1» se han trasladado al real</translation>
    </message>
    <message>
        <source>the calendar “%1” is not known</source>
        <translation>no se conoce el calendario «%1»</translation>
    </message>
    <message>
        <source>the voyage takes over 500,000 steps; shorten it, or trim less often</source>
        <translation>la travesía requiere más de 500 000 pasos; acórtela, o haga que el barco trime menos a menudo</translation>
    </message>
    <message>
        <source>a voyage must last some time, and at most ten years</source>
        <translation>una travesía debe durar algún tiempo, y como mucho diez años</translation>
    </message>
    <message>
        <source>there may be 1 to 2000 starts, and 200,000 days of sailing in all</source>
        <translation>puede haber de 1 a 2000 salidas, y 200 000 días de navegación en total</translation>
    </message>
    <message>
        <source>the arrival distance must be at least 1 m</source>
        <translation>el radio de llegada debe ser de 1 m o más</translation>
    </message>
    <message>
        <source>trims must be at least a minute apart; zero means continuous trimming</source>
        <translation>entre trimados debe pasar un minuto o más; con cero, trima continuamente</translation>
    </message>
    <message>
        <source>the wind, which covers %1</source>
        <translation>los datos de viento, que cubren %1</translation>
    </message>
    <message>
        <source>the current, which covers %1</source>
        <translation>los datos de corriente, que cubren %1</translation>
    </message>
    <message>
        <source>the start, %1 at %2 UTC, is outside %3</source>
        <translation>la salida, %1 el %2 UTC, queda fuera de %3</translation>
    </message>
    <message>
        <source>the wind has no value at the start, %1</source>
        <translation>el viento no tiene valor en la salida, %1</translation>
    </message>
    <message>
        <source>the start, %1, is on land: the current has no value there</source>
        <translation>la salida, %1, está en tierra: la corriente no tiene valor ahí</translation>
    </message>
    <message>
        <source>the destination is outside %1</source>
        <translation>el destino queda fuera de %1</translation>
    </message>
    <message>
        <source>the destination is on land: the current has no value there</source>
        <translation>el destino está en tierra: la corriente no tiene valor ahí</translation>
    </message>
    <message>
        <source>sailing needs both a polar and a wind</source>
        <translation>para navegar hacen falta una polar y viento</translation>
    </message>
    <message>
        <source>the wind reaches %1 kn, and the polar ends at %2 kn; its last speeds were used beyond that</source>
        <translation>el viento llega a %1 kn, y la polar termina en %2 kn; por encima se han usado sus últimas velocidades</translation>
    </message>
    <message>
        <source>Time, UTC</source>
        <translation>Hora UTC</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>Transcurrido</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Through the water</source>
        <translation>Respecto al agua</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Rumbo sup.</translation>
    </message>
    <message>
        <source>The direction of motion through the water, clockwise from north</source>
        <translation>Rumbo de superficie: el de su avance respecto al agua, en sentido horario desde el norte</translation>
    </message>
    <message>
        <source>Over ground</source>
        <translation>Vel. efectiva</translation>
    </message>
    <message>
        <source>The speed including the current</source>
        <translation>Su velocidad con la corriente</translation>
    </message>
    <message>
        <source>Wind east</source>
        <translation>Viento al E</translation>
    </message>
    <message>
        <source>Towards the east, at 10 m</source>
        <translation>Hacia el este, a 10 m</translation>
    </message>
    <message>
        <source>Wind north</source>
        <translation>Viento al N</translation>
    </message>
    <message>
        <source>Towards the north, at 10 m</source>
        <translation>Hacia el norte, a 10 m</translation>
    </message>
    <message>
        <source>Current east</source>
        <translation>Corriente al E</translation>
    </message>
    <message>
        <source>Current north</source>
        <translation>Corriente al N</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Llegado</translation>
    </message>
    <message>
        <source>Aground</source>
        <translation>Varado</translation>
    </message>
    <message>
        <source>Out of time</source>
        <translation>Tiempo agotado</translation>
    </message>
    <message>
        <source>Out of data</source>
        <translation>Sin datos</translation>
    </message>
    <message>
        <source>%1 at %2 on %3 UTC</source>
        <translation>%1 en %2 el %3 UTC</translation>
    </message>
    <message>
        <source>%1: the wind covers %2</source>
        <translation>%1: el viento cubre %2</translation>
    </message>
    <message>
        <source>%1: the current covers %2</source>
        <translation>%1: la corriente cubre %2</translation>
    </message>
    <message>
        <source>Start, UTC</source>
        <translation>Salida, UTC</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>End, UTC</source>
        <translation>Fin, UTC</translation>
    </message>
    <message>
        <source>The position at the end of the voyage</source>
        <translation>Dónde termina</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>Navegando</translation>
    </message>
    <message>
        <source>The distance along the track, over the ground</source>
        <translation>A lo largo de su derrota, sobre el fondo</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Vel. media</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>How far the current has carried the boat, in a straight line</source>
        <translation>Cuánto lo ha arrastrado la corriente, en línea recta</translation>
    </message>
    <message>
        <source>Distance to go</source>
        <translation>Por recorrer</translation>
    </message>
    <message>
        <source>The distance from the end of the voyage to the destination</source>
        <translation>Desde donde termina hasta el destino</translation>
    </message>
    <message>
        <source>Arrive</source>
        <translation>Llegan</translation>
    </message>
    <message>
        <source>The percentage of all voyages that arrive</source>
        <translation>La proporción de todas las salidas que llegan</translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation>Travesía</translation>
    </message>
    <message>
        <source>each column of levers needs its own displacement</source>
        <translation>cada columna de brazos necesita su propio desplazamiento</translation>
    </message>
    <message>
        <source>the table runs from %1 to %2</source>
        <translation>la tabla va de %1 a %2</translation>
    </message>
    <message>
        <source>%1: give the displacement</source>
        <translation>%1: indique el desplazamiento</translation>
    </message>
    <message>
        <source>%1, and cannot be used at %2</source>
        <translation>%1, y no dice nada de %2</translation>
    </message>
    <message>
        <source>a lever is missing in row %1 of the table</source>
        <translation>a la fila %1 de la tabla le falta un brazo</translation>
    </message>
    <message>
        <source>the heel is missing in row %1 of the table</source>
        <translation>a la fila %1 de la tabla le falta la escora</translation>
    </message>
    <message>
        <source>row %1 of the table repeats the heel %2°</source>
        <translation>la fila %1 de la tabla repite la escora de %2°</translation>
    </message>
    <message>
        <source>the ship capsizes: there is no stable position within 90° of upright</source>
        <translation>el buque zozobra: no hay posición estable a menos de 90° de la de adrizado</translation>
    </message>
    <message>
        <source>the equilibrium heel is %1°</source>
        <translation>el buque queda con %1° de escora</translation>
    </message>
    <message>
        <source>the ship trims by %1° when upright; check the LCG</source>
        <translation>adrizado, el buque toma %1° de asiento; compruebe LCG</translation>
    </message>
    <message>
        <source>the deck edge is under water when the ship is upright</source>
        <translation>el borde de cubierta está sumergido con el buque adrizado</translation>
    </message>
    <message>
        <source>from %1° of heel the water reaches the top of the table of offsets, which is taken as a flat, watertight deck</source>
        <translation>a partir de %1° de escora el agua alcanza el límite superior de la cartilla, que se toma como una cubierta plana y estanca</translation>
    </message>
    <message>
        <source>the curve ends early: %1</source>
        <translation>la curva termina antes de lo previsto: %1</translation>
    </message>
    <message>
        <source>at a draught of %1 the hull is fully submerged; its top is at z = %2</source>
        <translation>a un calado de %1 el casco está totalmente sumergido; su punto más alto está en z = %2</translation>
    </message>
    <message>
        <source>the free-surface correction cannot be negative, as %1 is</source>
        <translation>la corrección por superficies libres no puede ser negativa, y %1 lo es</translation>
    </message>
    <message>
        <source>the trim must lie between −89° and 89°, not %1°</source>
        <translation>el asiento debe estar entre −89° y 89°, y es de %1°</translation>
    </message>
    <message>
        <source>at %1° of heel the liquids keep running fore and aft, and the ship has no equilibrium in trim</source>
        <translation>a %1° de escora los líquidos no dejan de correr a proa y a popa, y el buque no encuentra equilibrio longitudinal</translation>
    </message>
    <message>
        <source>it cannot be negative</source>
        <translation>no admite valores negativos</translation>
    </message>
    <message>
        <source>it must be above zero</source>
        <translation>debe ser mayor que cero</translation>
    </message>
    <message>
        <source>it cannot be over 180°</source>
        <translation>no puede pasar de 180°</translation>
    </message>
    <message>
        <source>it must be a whole number</source>
        <translation>debe ser un número entero</translation>
    </message>
    <message>
        <source>it cannot be over 1</source>
        <translation>no puede pasar de 1</translation>
    </message>
    <message>
        <source>BV 1033 gives pressures from 20 to 90 knots</source>
        <translation>BV 1033 da presiones de 20 a 90 nudos</translation>
    </message>
    <message>
        <source>The mass of the ship</source>
        <translation>La masa del buque</translation>
    </message>
    <message>
        <source>Length, Lwl</source>
        <translation>Eslora, Lwl</translation>
    </message>
    <message>
        <source>Breadth</source>
        <translation>Manga</translation>
    </message>
    <message>
        <source>Moulded breadth, not the waterline&apos;s</source>
        <translation>Manga de trazado, no la de la flotación</translation>
    </message>
    <message>
        <source>Mean moulded draught</source>
        <translation>Calado medio de trazado</translation>
    </message>
    <message>
        <source>Block coefficient, on Lwl and the moulded breadth and draught</source>
        <translation>Coeficiente de bloque, con Lwl y la manga y el calado de trazado</translation>
    </message>
    <message>
        <source>Downflooding angle</source>
        <translation>Áng. inundación</translation>
    </message>
    <message>
        <source>The heel at which an opening that cannot be closed weathertight is immersed</source>
        <translation>La escora a la que se sumerge una abertura que no puede cerrarse</translation>
    </message>
    <message>
        <source>Deck-edge immersion</source>
        <translation>Áng. de cubierta</translation>
    </message>
    <message>
        <source>The heel at which the deck edge is immersed</source>
        <translation>La escora a la que se sumerge el borde de cubierta</translation>
    </message>
    <message>
        <source>Windage area</source>
        <translation>Área expuesta</translation>
    </message>
    <message>
        <source>The projected lateral area above the waterline</source>
        <translation>Área lateral sobre el agua</translation>
    </message>
    <message>
        <source>Windage lever</source>
        <translation>Palanca viento</translation>
    </message>
    <message>
        <source>The height of the centre of the windage area above half the draught</source>
        <translation>Desde la mitad del calado hasta el centro del área expuesta</translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation>Vel. del viento</translation>
    </message>
    <message>
        <source>For BV 1033: from 20 to 90 knots. The default is 90</source>
        <translation>Para BV 1033: de 20 a 90, y 90 si no se indica</translation>
    </message>
    <message>
        <source>The total lateral area of the bilge keels and a bar keel</source>
        <translation>Área lateral de las quillas de balance y de la quilla de barra</translation>
    </message>
    <message>
        <source>Service speed, for the heel in a turn</source>
        <translation>Velocidad de servicio, para la escora en el giro</translation>
    </message>
    <message>
        <source>Passengers</source>
        <translation>Pasajeros</translation>
    </message>
    <message>
        <source>The number of passengers who crowd to one side, at 75 kg each</source>
        <translation>Cuántos se agolpan en una banda, a 75 kg cada uno</translation>
    </message>
    <message>
        <source>Crowding lever</source>
        <translation>Brazo pasaje</translation>
    </message>
    <message>
        <source>The distance from the centreline to the centre of the crowd</source>
        <translation>De crujía al centro del grupo de pasajeros</translation>
    </message>
    <message>
        <source>A weight on board that moves across the ship</source>
        <translation>Un peso a bordo que se traslada transversalmente</translation>
    </message>
    <message>
        <source>Shift distance</source>
        <translation>Traslado</translation>
    </message>
    <message>
        <source>How far that weight moves</source>
        <translation>Cuánto se mueve ese peso</translation>
    </message>
    <message>
        <source>Radius of gyration</source>
        <translation>Radio de giro</translation>
    </message>
    <message>
        <source>The radius of gyration in roll, including the added mass</source>
        <translation>Radio de giro de balance, con la masa añadida</translation>
    </message>
    <message>
        <source>a righting curve needs two heels or more, ascending and not all to port</source>
        <translation>una curva de estabilidad necesita dos escoras o más, crecientes y no todas a babor</translation>
    </message>
    <message>
        <source>the curve runs from %1° to %2°, and has no value at %3°</source>
        <translation>la curva va de %1° a %2°, y no dice nada de %3°</translation>
    </message>
    <message>
        <source>Angle of heel; positive with the starboard side down</source>
        <translation>Ángulo de escora; positivo con la banda de estribor hacia abajo</translation>
    </message>
    <message>
        <source>GZ</source>
        <translation>GZ</translation>
    </message>
    <message>
        <source>Righting lever: the distance between the lines of weight and buoyancy</source>
        <translation>Brazo adrizante: la distancia entre las líneas de acción del peso y del empuje</translation>
    </message>
    <message>
        <source>The righting lever that the ship would have with G at the keel</source>
        <translation>El brazo adrizante que tendría el buque con G en la quilla</translation>
    </message>
    <message>
        <source>Dynamical stability: the area under GZ from upright, which is the work to heel the ship per unit of weight</source>
        <translation>Estabilidad dinámica: el área bajo GZ desde la posición de adrizado, que es el trabajo para escorar el buque por unidad de peso</translation>
    </message>
    <message>
        <source>Angle of trim; positive by the head</source>
        <translation>Ángulo de asiento; positivo aproante</translation>
    </message>
    <message>
        <source>Centre of buoyancy: the centre of the volume under water</source>
        <translation>Centro de carena: el centro del volumen sumergido</translation>
    </message>
    <message>
        <source>Metacentre: the centre of curvature of the path of B</source>
        <translation>Metacentro: el centro de curvatura de la trayectoria de B</translation>
    </message>
    <message>
        <source>Metacentric height when upright, less the free-surface correction</source>
        <translation>Altura metacéntrica inicial, menos la corrección por superficies libres</translation>
    </message>
    <message>
        <source>Equilibrium heel</source>
        <translation>Escora de equilibrio</translation>
    </message>
    <message>
        <source>The heel at which the ship floats at rest: upright, a list, or the angle of loll</source>
        <translation>La escora a la que el buque queda en equilibrio: adrizado, con escora permanente o escorado por GM negativo</translation>
    </message>
    <message>
        <source>Maximum GZ</source>
        <translation>GZ máximo</translation>
    </message>
    <message>
        <source>The maximum righting lever on the low side</source>
        <translation>El mayor brazo adrizante hacia la banda baja</translation>
    </message>
    <message>
        <source>Angle of maximum GZ</source>
        <translation>Escora de GZ máximo</translation>
    </message>
    <message>
        <source>The heel at which the righting lever is greatest</source>
        <translation>La escora a la que el brazo adrizante es máximo</translation>
    </message>
    <message>
        <source>Vanishing angle</source>
        <translation>Áng. de anulación</translation>
    </message>
    <message>
        <source>The angle of vanishing stability, beyond which the ship capsizes</source>
        <translation>La escora a partir de la cual el buque zozobra</translation>
    </message>
    <message>
        <source>The heel at which any part of the deck edge is first immersed</source>
        <translation>La escora a la que empieza a sumergirse alguna parte del borde de cubierta</translation>
    </message>
    <message>
        <source>a table of KN needs the ship&apos;s KG (--kg)</source>
        <translation>una tabla de KN necesita el KG del buque (--kg)</translation>
    </message>
    <message>
        <source>KM gives GM only together with KG: give --kg</source>
        <translation>KM solo da GM junto con KG: indique --kg</translation>
    </message>
    <message>
        <source>the table does not start upright; the lever there was taken as zero</source>
        <translation>la tabla no empieza con el buque adrizado; ahí se ha tomado un brazo nulo</translation>
    </message>
    <message>
        <source>the lever when upright is %1, not zero, so the ship lists</source>
        <translation>el brazo con el buque adrizado es de %1, no cero, así que tiene escora permanente</translation>
    </message>
    <message>
        <source>GM was estimated from the initial slope of the curve; give KM or GM for the true value</source>
        <translation>GM se ha estimado con la pendiente inicial de la curva; indique KM o GM para tener el verdadero</translation>
    </message>
    <message>
        <source>GM is %1 by the figures given, but the initial slope of the curve gives %2</source>
        <translation>GM es de %1 según los datos indicados, pero la pendiente inicial de la curva da %2</translation>
    </message>
    <message>
        <source>parabola</source>
        <translation>parábola</translation>
    </message>
    <message>
        <source>hyperbola of the wet triangle</source>
        <translation>hipérbola del triángulo mojado</translation>
    </message>
    <message>
        <source>the dry triangle&apos;s, scaled</source>
        <translation>la del triángulo seco, a escala</translation>
    </message>
    <message>
        <source>Range %1</source>
        <translation>Tramo %1</translation>
    </message>
    <message>
        <source>(%1 to %2): %3</source>
        <translation>(%1 a %2): %3</translation>
    </message>
    <message>
        <source>Energy per weight</source>
        <translation>Energía / peso</translation>
    </message>
    <message>
        <source>Breadth over depth, B/D</source>
        <translation>Manga entre puntal, B/D</translation>
    </message>
    <message>
        <source>d/D</source>
        <translation>d/D</translation>
    </message>
    <message>
        <source>16 cusps</source>
        <translation>16 cúspides</translation>
    </message>
    <message>
        <source>8 cusps</source>
        <translation>8 cúspides</translation>
    </message>
    <message>
        <source>8</source>
        <translation>8</translation>
    </message>
    <message>
        <source>turns it to the left</source>
        <translation>gira a la izquierda</translation>
    </message>
    <message>
        <source>turns it to the right</source>
        <translation>gira a la derecha</translation>
    </message>
    <message>
        <source>neutral</source>
        <translation>indiferente</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>estable</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>inestable</translation>
    </message>
    <message>
        <source>The lever between weight and buoyancy</source>
        <translation>El brazo entre el peso y el empuje</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>a %1</translation>
    </message>
    <message>
        <source>How far M is above G at this heel, which is the slope of GZ</source>
        <translation>Altura de M sobre G a esta escora, que es la pendiente de GZ</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Equilibrios</translation>
    </message>
    <message>
        <source>Heels at which the normal to the B-curve passes through G</source>
        <translation>Escoras a las que la normal a la curva B pasa por G</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>%1 stable</source>
        <translation>estables: %1</translation>
    </message>
    <message>
        <source>Points of the M-curve where BM is at a maximum or a minimum. On a faceted hull, ripples under 1 % of BM are not counted</source>
        <translation>Puntos de la curva M donde BM es máximo o mínimo. En un casco facetado no se cuentan las ondulaciones menores del 1 % de BM</translation>
    </message>
    <message>
        <source>and ripples</source>
        <translation>y ondulaciones</translation>
    </message>
    <message>
        <source>in a turn</source>
        <translation>por vuelta</translation>
    </message>
    <message>
        <source>Now B %1, M %2</source>
        <translation>Ahora B %1; M %2</translation>
    </message>
    <message>
        <source>Largest difference from the numerical curves: %1 %2</source>
        <translation>Mayor diferencia con las curvas numéricas: %1 %2</translation>
    </message>
    <message>
        <source>Positive with the right side down. The body can be dragged too</source>
        <translation>Positiva con el lado derecho hacia abajo. También se puede arrastrar el cuerpo</translation>
    </message>
    <message>
        <source>Height of G above K. You can also drag G, even off the centreline</source>
        <translation>Altura de G sobre K. También se puede arrastrar G, incluso fuera de crujía</translation>
    </message>
    <message>
        <source>Height of the water above K when upright. The displacement stays the same as the body heels</source>
        <translation>Altura del agua sobre K con el cuerpo adrizado; el desplazamiento se mantiene al escorar</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Puntal</translation>
    </message>
    <message>
        <source>The draught and KG change in proportion</source>
        <translation>El calado y KG cambian en proporción</translation>
    </message>
    <message>
        <source>Proportion</source>
        <translation>Fracción</translation>
    </message>
    <message>
        <source>The width of the trapezoid&apos;s bottom, or of the two hulls together, as a part of the breadth</source>
        <translation>De la manga: el fondo del trapecio, o los dos cascos juntos</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>The position along the hull, from the stern</source>
        <translation>Posición a lo largo del casco, desde la popa</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>The distance between the ordinates. It snaps to a whole number of intervals</source>
        <translation>Entre ordenadas. Se ajusta a un número entero de intervalos</translation>
    </message>
    <message>
        <source>it must lie between %1 and %2</source>
        <translation>debe estar entre %1 y %2</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Cambiar el paso</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Both hulls</source>
        <translation>Ambos cascos</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Immersed wedge</source>
        <translation>Cuña de inmersión</translation>
    </message>
    <message>
        <source>Emerged wedge</source>
        <translation>Cuña de emersión</translation>
    </message>
    <message>
        <source>B₀</source>
        <translation>B₀</translation>
    </message>
    <message>
        <source>B′-curve of the dry part</source>
        <translation>Curva B′ de la parte seca</translation>
    </message>
    <message>
        <source>Its evolute</source>
        <translation>Su evoluta</translation>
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
        <translation>Círculo de curvatura</translation>
    </message>
    <message>
        <source>F-curve</source>
        <translation>Curva F</translation>
    </message>
    <message>
        <source>B-curve</source>
        <translation>Curva B</translation>
    </message>
    <message>
        <source>M-curve</source>
        <translation>Curva M</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Tangent, parallel to the water</source>
        <translation>Tangente, paralela al agua</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Estable</translation>
    </message>
    <message>
        <source>Unstable</source>
        <translation>Inestable</translation>
    </message>
    <message>
        <source>Buoyancy</source>
        <translation>Empuje</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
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
        <translation>Escora %1</translation>
    </message>
    <message>
        <source>cannot delete %1: %2</source>
        <translation>no se puede eliminar %1: %2</translation>
    </message>
    <message>
        <source>No swallowtails: 45° is outside φ₁ to φ₂</source>
        <translation>Sin colas de milano: 45° no está entre φ₁ y φ₂</translation>
    </message>
    <message>
        <source>Swallowtail</source>
        <translation>Cola de milano</translation>
    </message>
    <message>
        <source>Hyperbola and Lamé curve</source>
        <translation>Hipérbola y curva de Lamé</translation>
    </message>
    <message>
        <source>How far the point lies from its fitted position. This needs at least four points</source>
        <translation>Distancia del punto al lugar donde lo sitúa el ajuste. Para saberla hace falta un cuarto punto</translation>
    </message>
    <message>
        <source>x value</source>
        <translation>Valor x</translation>
    </message>
    <message>
        <source>y value</source>
        <translation>Valor y</translation>
    </message>
    <message>
        <source>Residual (px)</source>
        <translation>Residuo (px)</translation>
    </message>
    <message>
        <source>Change calibration</source>
        <translation>Cambiar la calibración</translation>
    </message>
    <message>
        <source>wind heeling lever</source>
        <translation>brazo del viento</translation>
    </message>
    <message>
        <source>GZ (m) against heel (°), trawler at KG %1 m</source>
        <translation>GZ (m) según la escora (°), arrastrero con KG %1 m</translation>
    </message>
    <message>
        <source>A bracket with a hole (mm)</source>
        <translation>Cartabón con aligeramiento (mm)</translation>
    </message>
    <message>
        <source>Example: body plan</source>
        <translation>Ejemplo: caja de cuadernas</translation>
    </message>
    <message>
        <source>Trawler (m). Each station is marked with its x</source>
        <translation>Arrastrero (m). Cada sección lleva indicada su x</translation>
    </message>
    <message>
        <source>The density of the water: 1.025 t/m³ at sea, 1.000 t/m³ in fresh water</source>
        <translation>Del agua: 1,025 t/m³ en el mar; 1,000 t/m³ en un lago</translation>
    </message>
    <message>
        <source>level keel</source>
        <translation>aguas iguales</translation>
    </message>
    <message>
        <source>by the head</source>
        <translation>aproado</translation>
    </message>
    <message>
        <source>by the stern</source>
        <translation>apopado</translation>
    </message>
    <message>
        <source>Length, Lpp</source>
        <translation>Eslora, Lpp</translation>
    </message>
    <message>
        <source>Length overall</source>
        <translation>Eslora total</translation>
    </message>
    <message>
        <source>Length between perpendiculars</source>
        <translation>Entre perpendiculares</translation>
    </message>
    <message>
        <source>The length from end to end, since the hull has no perpendiculars</source>
        <translation>De extremo a extremo, ya que no tiene perpendiculares</translation>
    </message>
    <message>
        <source>The maximum breadth</source>
        <translation>En su parte más ancha</translation>
    </message>
    <message>
        <source>The height of the deck edge amidships above the baseline</source>
        <translation>De la línea base al borde de cubierta, en la sección media</translation>
    </message>
    <message>
        <source>The height of the design waterline above the baseline</source>
        <translation>De la línea base a la flotación de proyecto</translation>
    </message>
    <message>
        <source>Rule files (*.json)</source>
        <translation>Archivos de normas (*.json)</translation>
    </message>
    <message>
        <source>Save a copy to edit</source>
        <translation>Guardar una copia para editarla</translation>
    </message>
    <message>
        <source>Change the rules</source>
        <translation>Cambiar las normas</translation>
    </message>
    <message>
        <source>Save rules</source>
        <translation>Guardar normas</translation>
    </message>
    <message>
        <source>Add a rule file…</source>
        <translation>Añadir un archivo de normas…</translation>
    </message>
    <message>
        <source>Add rules</source>
        <translation>Añadir normas</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>The verdict under the chosen rules</source>
        <translation>Según las normas elegidas</translation>
    </message>
    <message>
        <source>Deck edge immersed</source>
        <translation>Cubierta anegada</translation>
    </message>
    <message>
        <source>all %1 met</source>
        <translation>los %1 criterios</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Cumple</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>No cumple</translation>
    </message>
    <message>
        <source>%1 of %2 not met</source>
        <translation>%1 de %2 criterios</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Se desconoce</translation>
    </message>
    <message>
        <source>%1 of %2 need more data</source>
        <translation>%1 de %2 sin datos</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Aft perpendicular</source>
        <translation>Perp. de popa</translation>
    </message>
    <message>
        <source>The x of the aft perpendicular. Amidships, where draughts are read, is halfway between the perpendiculars</source>
        <translation>Su x. La sección media, donde se leen los calados, equidista de las perpendiculares</translation>
    </message>
    <message>
        <source>Forward perpendicular</source>
        <translation>Perp. de proa</translation>
    </message>
    <message>
        <source>The x of the forward perpendicular. Without perpendiculars, MCT uses the length of the waterline</source>
        <translation>Su x. Sin perpendiculares, MCT usa la eslora en la flotación</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Design draught</source>
        <translation>Calado de proyecto</translation>
    </message>
    <message>
        <source>Changing it also floats the ship at this draught on every page</source>
        <translation>Al cambiarlo, el buque pasa a flotar a ese calado en todas las páginas</translation>
    </message>
    <message>
        <source>The height above the baseline</source>
        <translation>Sobre la línea base</translation>
    </message>
    <message>
        <source>Insert station</source>
        <translation>Insertar sección</translation>
    </message>
    <message>
        <source>The new station takes the hull&apos;s present shape. Beyond either end it copies the end station.</source>
        <translation>La nueva sección toma la forma actual del casco. Más allá de un extremo, copia la sección de ese extremo.</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>Posición x</translation>
    </message>
    <message>
        <source>Forward of x = 0; negative aft of it</source>
        <translation>A proa de x = 0; negativa a popa</translation>
    </message>
    <message>
        <source>Insert waterline</source>
        <translation>Insertar línea de agua</translation>
    </message>
    <message>
        <source>Each station that reaches this height gets an offset there, on its present curve.</source>
        <translation>Cada sección que llegue a esta altura recibe ahí una cota, sobre su curva actual.</translation>
    </message>
    <message>
        <source>Change waterline height</source>
        <translation>Cambiar la altura de la línea de agua</translation>
    </message>
    <message>
        <source>Its offsets move up or down with it, so the hull changes shape.</source>
        <translation>Sus cotas suben o bajan con ella, así que el casco cambia de forma.</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Alisar</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>No point moves further than this</source>
        <translation>Ningún punto se mueve más que esto</translation>
    </message>
    <message>
        <source>The largest move was %1.</source>
        <translation>El mayor movimiento ha sido de %1.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escalar</translation>
    </message>
    <message>
        <source>Shift Cp and LCB</source>
        <translation>Variar Cp y LCB</translation>
    </message>
    <message>
        <source>Moves the stations fore and aft, by Lackenby&apos;s method, to meet these targets at the design draught of %1. The ends and the largest section do not move.</source>
        <translation>Desliza las secciones a proa y a popa, por el método de Lackenby, para alcanzar estos valores al calado de proyecto de %1. Los extremos y la sección maestra no se mueven.</translation>
    </message>
    <message>
        <source>Cut into stations</source>
        <translation>Cortar en secciones</translation>
    </message>
    <message>
        <source>Replaces the mesh by a table of offsets. Stations are set closest where the hull changes fastest. Undo brings the mesh back.</source>
        <translation>Sustituye la malla por una cartilla de trazado. Las secciones se juntan más donde el casco cambia más deprisa. Deshacer recupera la malla.</translation>
    </message>
    <message>
        <source>Maximum number of stations</source>
        <translation>Máx. de secciones</translation>
    </message>
    <message>
        <source>the beam</source>
        <translation>la manga</translation>
    </message>
    <message>
        <source>the unit as</source>
        <translation>como unidad</translation>
    </message>
    <message>
        <source>them as counted from the bow</source>
        <translation>que se cuentan desde la proa</translation>
    </message>
    <message>
        <source>the surface as straight</source>
        <translation>una superficie de tramos rectos</translation>
    </message>
    <message>
        <source>“Use as the table”</source>
        <translation>«Usar como tabla»</translation>
    </message>
    <message>
        <source>“Sheet”</source>
        <translation>«Hoja»</translation>
    </message>
    <message>
        <source>“Forward axis”</source>
        <translation>«Eje a proa»</translation>
    </message>
    <message>
        <source>“Up axis”</source>
        <translation>«Eje vertical»</translation>
    </message>
    <message>
        <source>a baseline “at the keel”</source>
        <translation>una línea base «en la quilla»</translation>
    </message>
    <message>
        <source>“Mirror a half hull” a yes</source>
        <translation>«sí» en «Reflejar medio casco»</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>The distance from the pivot to the batten</source>
        <translation>Del punto de suspensión a la regla</translation>
    </message>
    <message>
        <source>The weight that is moved in this shift. Leave it empty for the initial reading</source>
        <translation>Lo que se mueve en este traslado. Déjelo vacío para la lectura inicial</translation>
    </message>
    <message>
        <source>How far the weight moves in this shift: positive to starboard, negative to port</source>
        <translation>Cuánto se mueve ahora, hacia estribor; negativo hacia babor</translation>
    </message>
    <message>
        <source>The total moment of all shifts so far. Type it here if you know only the moment</source>
        <translation>De todos los traslados hasta ahora. Escríbalo aquí si solo conoce ese dato</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>N.º %1</translation>
    </message>
    <message>
        <source>The deflection from the initial mark, positive to starboard</source>
        <translation>Su desviación hacia estribor desde la marca inicial</translation>
    </message>
    <message>
        <source>Use
%1</source>
        <translation>Usar
%1</translation>
    </message>
    <message>
        <source>Untick a reading to leave it out of the fit; it stays on the plot</source>
        <translation>Desmarque una lectura para excluirla del ajuste; sigue en la gráfica</translation>
    </message>
    <message>
        <source>Slack tank</source>
        <translation>Tanque parcial</translation>
    </message>
    <message>
        <source>List the tank here for its free surface. List its liquid among the surplus weights</source>
        <translation>Por su superficie libre. Su líquido debe figurar entre los pesos sobrantes</translation>
    </message>
    <message>
        <source>A dimension of the liquid&apos;s surface</source>
        <translation>De la superficie del líquido</translation>
    </message>
    <message>
        <source>2nd moment</source>
        <translation>Inercia</translation>
    </message>
    <message>
        <source>The second moment of the surface, in place of its length and breadth</source>
        <translation>El momento de inercia de la superficie, en lugar de esas medidas</translation>
    </message>
    <message>
        <source>A surplus weight is on board but is not part of the lightship. A missing weight is part of the lightship but is not on board</source>
        <translation>Sobrante: está a bordo, pero no forma parte del buque en rosca. Faltante: forma parte de él, pero no está a bordo</translation>
    </message>
    <message>
        <source>Surplus</source>
        <translation>Sobrante</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Faltante</translation>
    </message>
    <message>
        <source>Test details</source>
        <translation>Datos de la prueba</translation>
    </message>
    <message>
        <source>Change the test details</source>
        <translation>Cambiar los datos de la prueba</translation>
    </message>
    <message>
        <source>Yard</source>
        <translation>Astillero</translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation>Buque</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Meteorología</translation>
    </message>
    <message>
        <source>Person in charge</source>
        <translation>Responsable</translation>
    </message>
    <message>
        <source>Attended by</source>
        <translation>Asistentes</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>%1: nothing</source>
        <translation>%1: nada</translation>
    </message>
    <message>
        <source>%1: %2 at LCG %3, TCG %4, VCG %5</source>
        <translation>%1: %2 en LCG %3; TCG %4; VCG %5</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Forward of x = 0</source>
        <translation>A proa de x = 0</translation>
    </message>
    <message>
        <source>Positive to port. Leave it empty on the centreline</source>
        <translation>A babor; vacío si está en crujía</translation>
    </message>
    <message>
        <source>Dynamical stability</source>
        <translation>Estabilidad dinámica</translation>
    </message>
    <message>
        <source>%1, KG %2</source>
        <translation>%1, KG %2</translation>
    </message>
    <message>
        <source>%1, %2, KG %3</source>
        <translation>%1; %2; KG %3</translation>
    </message>
    <message>
        <source>Tangent to GM</source>
        <translation>Tangente de GM</translation>
    </message>
    <message>
        <source>GM at 1 rad</source>
        <translation>GM a 1 rad</translation>
    </message>
    <message>
        <source>Deck edge</source>
        <translation>Borde de cubierta</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coeficiente</translation>
    </message>
    <message>
        <source>Sectional area</source>
        <translation>Área de sección</translation>
    </message>
    <message>
        <source>the PDF has a password</source>
        <translation>el PDF tiene contraseña</translation>
    </message>
    <message>
        <source>the PDF is damaged</source>
        <translation>el PDF está dañado</translation>
    </message>
    <message>
        <source>there is no page %1; the last is %2</source>
        <translation>no hay página %1; la última es la %2</translation>
    </message>
    <message>
        <source>the image is %1 × %2 pixels; the most that can be traced is %3 million</source>
        <translation>la imagen tiene %1 × %2 píxeles; el máximo que se puede trazar es de %3 millones</translation>
    </message>
    <message>
        <source>this is not an image that can be read; PNG, JPEG, TIFF, BMP, GIF and PDF can</source>
        <translation>no es una imagen que se pueda leer; se admiten PNG, JPEG, TIFF, BMP, GIF y PDF</translation>
    </message>
    <message>
        <source>the image is damaged or cut short</source>
        <translation>la imagen está dañada o incompleta</translation>
    </message>
    <message>
        <source>Moment to starboard</source>
        <translation>Momento a estribor</translation>
    </message>
    <message>
        <source>Tangent of the heel</source>
        <translation>Tangente de la escora</translation>
    </message>
    <message>
        <source>Give a pendulum&apos;s length, then each shift and its deflection. They are plotted here as you go.</source>
        <translation>Indique la longitud de un péndulo y luego cada traslado con su desviación. Se irán representando aquí.</translation>
    </message>
    <message>
        <source>Fitted line</source>
        <translation>Recta de ajuste</translation>
    </message>
    <message>
        <source>%1: left out</source>
        <translation>%1: excluida</translation>
    </message>
    <message>
        <source>%1: outlier</source>
        <translation>%1: atípica</translation>
    </message>
    <message>
        <source>KG with free surfaces</source>
        <translation>KG con superficies libres</translation>
    </message>
    <message>
        <source>The ship passes up to KG %1, where “%2” fails.</source>
        <translation>Cumple hasta KG %1, donde falla «%2».</translation>
    </message>
    <message>
        <source>No KG passes: “%1” fails.</source>
        <translation>Ningún KG cumple: falla «%1».</translation>
    </message>
    <message>
        <source>static %1</source>
        <translation>estática %1</translation>
    </message>
    <message>
        <source>dynamic %1</source>
        <translation>dinámica %1</translation>
    </message>
    <message>
        <source>the curve ends too soon to show where the ship stops</source>
        <translation>la curva termina demasiado pronto para ver dónde se detiene</translation>
    </message>
    <message>
        <source>if it is applied suddenly, the ship capsizes</source>
        <translation>si actúa de golpe, el buque zozobra</translation>
    </message>
    <message>
        <source>it is above GZ at every heel, so the ship capsizes</source>
        <translation>supera a GZ a todas las escoras, así que el buque zozobra</translation>
    </message>
    <message>
        <source>Centroid</source>
        <translation>Centroide</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Pixel x</source>
        <translation>Píxel x</translation>
    </message>
    <message>
        <source>Pixel y</source>
        <translation>Píxel y</translation>
    </message>
    <message>
        <source>Calibration points</source>
        <translation>Puntos de calibración</translation>
    </message>
    <message>
        <source>Drawn for KG</source>
        <translation>Para KG</translation>
    </message>
    <message>
        <source>Typed for the rules</source>
        <translation>Datos indicados para las normas</translation>
    </message>
    <message>
        <source>%1: its points are in the workbook</source>
        <translation>%1: sus puntos están en el libro xlsx</translation>
    </message>
    <message>
        <source>Lengths on the drawing are in %1.</source>
        <translation>Las longitudes del dibujo están en %1.</translation>
    </message>
    <message>
        <source>Perspective is corrected.</source>
        <translation>Se ha corregido la perspectiva.</translation>
    </message>
    <message>
        <source>Perspective is not corrected.</source>
        <translation>No se ha corregido la perspectiva.</translation>
    </message>
    <message>
        <source>Three points fit exactly, so they give no check on each other.</source>
        <translation>Tres puntos se ajustan exactamente, así que no sirven para comprobarse entre sí.</translation>
    </message>
    <message>
        <source>%1: nothing has been traced on it</source>
        <translation>%1: no se ha trazado nada en ella</translation>
    </message>
    <message>
        <source>the project contains no scan; open one on the Digitizer page</source>
        <translation>el proyecto no contiene ninguna imagen escaneada; abra una en la página Digitalizador</translation>
    </message>
    <message>
        <source>Digitizing report</source>
        <translation>Informe de digitalización</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>Elaborado por</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Revisado por</translation>
    </message>
    <message>
        <source>The results are no better than the drawing. On each image, the traced lines are pink and the calibrated grid is green; they should lie on the drawing&apos;s own.</source>
        <translation>Los resultados no son mejores que el dibujo. En cada imagen, las líneas trazadas son rosas y la cuadrícula calibrada es verde; deben coincidir con las del dibujo.</translation>
    </message>
    <message>
        <source>A spline joins the traced points of a curve, and nothing is extrapolated.</source>
        <translation>Los puntos trazados de una curva se unen con un spline, y no se extrapola nada.</translation>
    </message>
    <message>
        <source>%1, 1:%2</source>
        <translation>%1, 1:%2</translation>
    </message>
    <message>
        <source>Keel height</source>
        <translation>Altura de quilla</translation>
    </message>
    <message>
        <source>Deck height</source>
        <translation>Altura de cubierta</translation>
    </message>
    <message>
        <source>Deck half-breadth</source>
        <translation>Semimanga de cubierta</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Brusca</translation>
    </message>
    <message>
        <source>Knuckle</source>
        <translation>Codillo</translation>
    </message>
    <message>
        <source>Main dimensions</source>
        <translation>Dimensiones principales</translation>
    </message>
    <message>
        <source>Density of the water</source>
        <translation>Densidad del agua</translation>
    </message>
    <message>
        <source>At the design draught</source>
        <translation>Al calado de proyecto</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abertura</translation>
    </message>
    <message>
        <source>Both sides</source>
        <translation>Ambas bandas</translation>
    </message>
    <message>
        <source>Profile and half-breadth plan</source>
        <translation>Perfil y líneas de agua</translation>
    </message>
    <message>
        <source>Body plan</source>
        <translation>Caja de cuadernas</translation>
    </message>
    <message>
        <source>The hull is a mesh. These offsets are cut from it, and are not used in any calculation.</source>
        <translation>El casco es una malla. Esta cartilla se ha obtenido cortándola, y ningún resultado se basa en ella.</translation>
    </message>
    <message>
        <source>A smooth surface passes through these offsets.</source>
        <translation>Por los puntos de esta cartilla pasa una superficie suave.</translation>
    </message>
    <message>
        <source>Straight lines join these offsets.</source>
        <translation>Los puntos de esta cartilla se unen con rectas.</translation>
    </message>
    <message>
        <source>Half-breadths at each station x and waterline z</source>
        <translation>Semimangas en cada sección x y línea de agua z</translation>
    </message>
    <message>
        <source>Every point, from keel to deck</source>
        <translation>Todos los puntos, de la quilla a la cubierta</translation>
    </message>
    <message>
        <source>At level keel, in water of %1. The moment to trim uses BMl in place of GMl.</source>
        <translation>En aguas iguales, con densidad de %1. El momento de asiento unitario usa BMl en lugar de GMl.</translation>
    </message>
    <message>
        <source>Hydrostatic table</source>
        <translation>Tabla de hidrostáticas</translation>
    </message>
    <message>
        <source>Curves of form</source>
        <translation>Curvas hidrostáticas</translation>
    </message>
    <message>
        <source>Sectional areas at the design draught</source>
        <translation>Áreas de las secciones al calado de proyecto</translation>
    </message>
    <message>
        <source>Bonjean curves, for stations at x = %1</source>
        <translation>Curvas de Bonjean, para las secciones en x = %1</translation>
    </message>
    <message>
        <source>The ship is at level keel when upright, and trims freely as it heels. GZ = KN − KG·sin φ.</source>
        <translation>Adrizado, el buque está en aguas iguales, y al escorar toma asiento libremente. GZ = KN − KG·sen φ.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Draughts and water</source>
        <translation>Calados y agua</translation>
    </message>
    <message>
        <source>Draught forward</source>
        <translation>Calado a proa</translation>
    </message>
    <message>
        <source>Hydrostatic tables</source>
        <translation>Tablas hidrostáticas</translation>
    </message>
    <message>
        <source>LCF aft of midships</source>
        <translation>LCF a popa de ⊗</translation>
    </message>
    <message>
        <source>Design trim</source>
        <translation>Asiento de proyecto</translation>
    </message>
    <message>
        <source>Draught at LCF</source>
        <translation>Calado en el LCF</translation>
    </message>
    <message>
        <source>Density of the tables</source>
        <translation>Densidad de tablas</translation>
    </message>
    <message>
        <source>Moved to starboard</source>
        <translation>Traslado a estribor</translation>
    </message>
    <message>
        <source>Deflection %1</source>
        <translation>Desviación %1</translation>
    </message>
    <message>
        <source>Shift no.</source>
        <translation>Traslado n.º</translation>
    </message>
    <message>
        <source>Readings against the fitted line</source>
        <translation>Lecturas frente a la recta de ajuste</translation>
    </message>
    <message>
        <source>Shifts and readings</source>
        <translation>Traslados y lecturas</translation>
    </message>
    <message>
        <source>Pendulums</source>
        <translation>Péndulos</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Traslados</translation>
    </message>
    <message>
        <source>Tangent against moment</source>
        <translation>Tangente en función del momento</translation>
    </message>
    <message>
        <source>Weights and tanks on board</source>
        <translation>Pesos y tanques a bordo</translation>
    </message>
    <message>
        <source>Slack tanks</source>
        <translation>Tanques parcialmente llenos</translation>
    </message>
    <message>
        <source>Surplus weights, deducted</source>
        <translation>Pesos sobrantes, deducidos</translation>
    </message>
    <message>
        <source>Missing weights, added</source>
        <translation>Pesos faltantes, añadidos</translation>
    </message>
    <message>
        <source>No slack tanks were recorded.</source>
        <translation>No se registraron tanques parcialmente llenos.</translation>
    </message>
    <message>
        <source>the project contains no inclining test; enter one on the Loading page</source>
        <translation>el proyecto no contiene ninguna prueba de estabilidad; introduzca una en la página Carga</translation>
    </message>
    <message>
        <source>Inclining report</source>
        <translation>Acta de la prueba de estabilidad</translation>
    </message>
    <message>
        <source>In charge of the test</source>
        <translation>Responsable de la prueba</translation>
    </message>
    <message>
        <source>For the owner</source>
        <translation>Por el armador</translation>
    </message>
    <message>
        <source>Attending surveyor</source>
        <translation>Inspector presente</translation>
    </message>
    <message>
        <source>Displacement, KM and LCB come from the hull, at the actual trim.</source>
        <translation>El desplazamiento, KM y LCB se obtienen del casco, con su asiento real.</translation>
    </message>
    <message>
        <source>Displacement, KM and LCB come from the hydrostatic tables, as typed.</source>
        <translation>El desplazamiento, KM y LCB proceden de las tablas del buque, tal como se introdujeron.</translation>
    </message>
    <message>
        <source>KG = KM − GM − the free-surface correction. Moments and deflections are measured from the initial position, and are positive to starboard.</source>
        <translation>KG = KM − GM − la corrección por superficies libres. Los momentos y las desviaciones se cuentan desde el inicio y son positivos a estribor.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>Not calculated</source>
        <translation>Sin calcular</translation>
    </message>
    <message>
        <source>No rules chosen</source>
        <translation>Sin normas elegidas</translation>
    </message>
    <message>
        <source>Soundings at level keel: %1</source>
        <translation>Sondas en aguas iguales: %1</translation>
    </message>
    <message>
        <source>Condition: %1</source>
        <translation>Condición: %1</translation>
    </message>
    <message>
        <source>Trim by the head</source>
        <translation>Asiento aproante</translation>
    </message>
    <message>
        <source>List to starboard</source>
        <translation>Escora a estribor</translation>
    </message>
    <message>
        <source>Draught amidships</source>
        <translation>Calado medio</translation>
    </message>
    <message>
        <source>Floating position and stability</source>
        <translation>Posición de equilibrio y estabilidad</translation>
    </message>
    <message>
        <source>Righting levers, with free surfaces</source>
        <translation>Brazos adrizantes, con superficies libres</translation>
    </message>
    <message>
        <source>Lowest KG</source>
        <translation>KG mínimo</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Criterios</translation>
    </message>
    <message>
        <source>Sharp bilge</source>
        <translation>Pantoque vivo</translation>
    </message>
    <message>
        <source>Warnings and assumptions</source>
        <translation>Avisos e hipótesis</translation>
    </message>
    <message>
        <source>The calculations gave no warnings.</source>
        <translation>Los cálculos no han dado avisos.</translation>
    </message>
    <message>
        <source>Evolute has no class approval.</source>
        <translation>Evolute no está aprobado por ninguna sociedad de clasificación.</translation>
    </message>
    <message>
        <source>Stability report</source>
        <translation>Informe de estabilidad</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Firmas</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>the pages could not be printed; check the printer, or the folder of the file</source>
        <translation>no se pudieron imprimir las páginas; compruebe la impresora o la carpeta del archivo</translation>
    </message>
    <message>
        <source>Particulars</source>
        <translation>Características</translation>
    </message>
    <message>
        <source>Lines plan</source>
        <translation>Plano de formas</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Cartilla de trazado</translation>
    </message>
    <message>
        <source>Hydrostatics</source>
        <translation>Hidrostática</translation>
    </message>
    <message>
        <source>Cross curves</source>
        <translation>Curvas cruzadas</translation>
    </message>
    <message>
        <source>Tanks</source>
        <translation>Tanques</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condiciones</translation>
    </message>
    <message>
        <source>The ship is intact and lies in still water of %1.</source>
        <translation>El buque está intacto y flota en aguas tranquilas de %1.</translation>
    </message>
    <message>
        <source>The hull is watertight up to and including the deck. The superstructure counts as windage, and gives no buoyancy. Shell plating and appendages count only as far as they are part of the hull&apos;s shape.</source>
        <translation>El casco es estanco hasta la cubierta inclusive. La superestructura recibe viento y no aporta flotabilidad. El forro y los apéndices solo cuentan en la medida en que estén incluidos en las formas del casco.</translation>
    </message>
    <message>
        <source>x runs forward, y to port and z up from the baseline. Heel is positive to starboard.</source>
        <translation>El eje x va hacia proa, el eje y hacia babor y el eje z hacia arriba desde la línea base. La escora es positiva a estribor.</translation>
    </message>
    <message>
        <source>The trim is fixed at %1 as the ship heels.</source>
        <translation>El asiento se mantiene en %1 al escorar.</translation>
    </message>
    <message>
        <source>The ship trims freely as it heels.</source>
        <translation>El buque toma asiento libremente al escorar.</translation>
    </message>
    <message>
        <source>The ship is described only by a typed table of levers. A spline joins the levers, and nothing is extrapolated.</source>
        <translation>Del buque solo se conoce la tabla introducida. Sus brazos se unen con un spline, y no se extrapola nada.</translation>
    </message>
    <message>
        <source>The liquid in slack tanks moves to its true level at each heel and trim. A consumable tank counts with its largest free-surface moment instead.</source>
        <translation>El líquido de los tanques parcialmente llenos toma su nivel real a cada escora y asiento. Un tanque de consumo cuenta, en cambio, con su mayor momento de superficie libre.</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>Datos introducidos</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Normativa</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>the ship fails “%1”</source>
        <translation>el buque no cumple «%1»</translation>
    </message>
    <message>
        <source>the top of the table of offsets is taken as a flat, watertight deck</source>
        <translation>el límite superior de la cartilla se toma como una cubierta plana y estanca</translation>
    </message>
    <message>
        <source>the project also contains a typed table of levers; this report is based on the hull</source>
        <translation>el proyecto contiene además una tabla de brazos introducida; este informe es del casco</translation>
    </message>
    <message>
        <source>the project holds neither a hull nor a table of levers</source>
        <translation>el proyecto no contiene ni casco ni tabla de brazos</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, continuación</translation>
    </message>
    <message>
        <source>give one to eight winds, above zero and up to 100 m/s</source>
        <translation>indique de uno a ocho vientos, mayores que cero y de hasta 100 m/s</translation>
    </message>
    <message>
        <source>Height of the metacentre, which gives the true GM</source>
        <translation>Altura del metacentro, que da el GM verdadero</translation>
    </message>
    <message>
        <source>For the turning and weather criteria</source>
        <translation>Para el criterio de giro y el meteorológico</translation>
    </message>
    <message>
        <source>the heel must lie between −180° and 180°</source>
        <translation>la escora debe estar entre −180° y 180°</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Balance</translation>
    </message>
    <message>
        <source>Gust heeling lever</source>
        <translation>Brazo de racha</translation>
    </message>
    <message>
        <source>The upright heeling lever of a sudden gust towards the low side. It decreases with heel as in BV 1033</source>
        <translation>Brazo escorante, con el buque adrizado, de una racha súbita hacia la banda baja. Decrece como en BV 1033</translation>
    </message>
    <message>
        <source>Gust duration</source>
        <translation>Duración racha</translation>
    </message>
    <message>
        <source>no end</source>
        <translation>sin fin</translation>
    </message>
    <message>
        <source>Initial heel</source>
        <translation>Escora inicial</translation>
    </message>
    <message>
        <source>The ship is released from this heel</source>
        <translation>El buque se suelta desde aquí</translation>
    </message>
    <message>
        <source>at rest</source>
        <translation>parado</translation>
    </message>
    <message>
        <source>Wave height</source>
        <translation>Altura de ola</translation>
    </message>
    <message>
        <source>The height of a regular beam wave, from trough to crest</source>
        <translation>De una ola regular de través, del seno a la cresta</translation>
    </message>
    <message>
        <source>Wave period</source>
        <translation>Periodo de ola</translation>
    </message>
    <message>
        <source>no wave</source>
        <translation>sin ola</translation>
    </message>
    <message>
        <source>Damping, ζ</source>
        <translation>Amortig., ζ</translation>
    </message>
    <message>
        <source>Damping as a fraction of critical. Ships have about 0.03 to 0.1</source>
        <translation>Como fracción del amortiguamiento crítico. En los buques va de 0,03 a 0,1, aproximadamente</translation>
    </message>
    <message>
        <source>Quadratic, q</source>
        <translation>Cuadrático, q</translation>
    </message>
    <message>
        <source>The coefficient of φ′|φ′|, with φ in radians</source>
        <translation>El coeficiente de φ′|φ′|, en radianes</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>8 rolls</source>
        <translation>8 ciclos</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Animar</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Or drag the marker on the plot.</source>
        <translation>O arrastre el marcador de la gráfica.</translation>
    </message>
    <message>
        <source>Righting moment</source>
        <translation>Par adrizante</translation>
    </message>
    <message>
        <source>Displacement times GZ. It is negative when it heels the ship further</source>
        <translation>Desplazamiento por GZ; negativo cuando aumenta la escora</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>estimado</translation>
    </message>
    <message>
        <source>upright</source>
        <translation>adrizado</translation>
    </message>
    <message>
        <source>unstable upright</source>
        <translation>inestable adrizado</translation>
    </message>
    <message>
        <source>corrected for free surface</source>
        <translation>menos sup. libres</translation>
    </message>
    <message>
        <source>from 0° to %1</source>
        <translation>de 0° a %1</translation>
    </message>
    <message>
        <source>from its start to %1</source>
        <translation>desde su inicio a %1</translation>
    </message>
    <message>
        <source>in equilibrium</source>
        <translation>en equilibrio</translation>
    </message>
    <message>
        <source>rights the ship</source>
        <translation>lo adriza</translation>
    </message>
    <message>
        <source>heels the ship %1</source>
        <translation>lo escora %1</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>a number is needed</source>
        <translation>hace falta un número</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3; type it without a thousands mark</source>
        <translation>«%1» puede ser %2 o %3; escríbalo sin separador de miles</translation>
    </message>
    <message>
        <source>%1: a picture&apos;s name must end in .png, .svg or .pdf</source>
        <translation>%1: el nombre de una imagen debe terminar en .png, .svg o .pdf</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dibujo SVG (*.svg)</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Copiar imagen</translation>
    </message>
    <message>
        <source>Save picture as…</source>
        <translation>Guardar imagen como…</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Guardar imagen</translation>
    </message>
    <message>
        <source>error: there is no display for the window; evolute --help lists the commands that need none</source>
        <translation>error: no hay pantalla para la ventana; evolute --help enumera los comandos que no la necesitan</translation>
    </message>
    <message>
        <source>New hull</source>
        <translation>Nuevo casco</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>“%1” is not one number; write decimals with a point</source>
        <translation>«%1» no es un único número; escriba los decimales con punto</translation>
    </message>
    <message>
        <source>%1° is more than a full turn</source>
        <translation>%1° es más de una vuelta completa</translation>
    </message>
    <message>
        <source>Example:
  %1</source>
        <translation>Ejemplo:
  %1</translation>
    </message>
    <message>
        <source>must be above zero, not %1</source>
        <translation>debe ser mayor que cero, no %1</translation>
    </message>
    <message>
        <source>cannot be negative, as %1 is</source>
        <translation>no admite un valor negativo como %1</translation>
    </message>
    <message>
        <source>“%1” is not a list; write 0,10,25 or start:step:stop</source>
        <translation>«%1» no es una lista; escriba 0,10,25 o inicio:paso:fin</translation>
    </message>
    <message>
        <source>“%1” is not one of %2</source>
        <translation>«%1» no está entre %2</translation>
    </message>
    <message>
        <source>The format of the result. The default is text, or the format that the extension of -o names</source>
        <translation>Formato del resultado; por defecto text, o el que indique la extensión de -o</translation>
    </message>
    <message>
        <source>Write the result to this file</source>
        <translation>Escribir el resultado en este archivo</translation>
    </message>
    <message>
        <source>cannot write the result to standard output</source>
        <translation>no se puede escribir el resultado en la salida estándar</translation>
    </message>
    <message>
        <source>Check the ship against stability rules. The exit status is 1 if it does not pass</source>
        <translation>Si un buque cumple las normas de estabilidad; si no, el código de salida es 1</translation>
    </message>
    <message>
        <source>%1 could not be evaluated, and so does not pass: %2</source>
        <translation>%1 no se ha podido evaluar y, por tanto, no se cumple: %2</translation>
    </message>
    <message>
        <source>Ship hydrostatics and stability. Without a command, opens the window.</source>
        <translation>Hidrostática y estabilidad del buque. Sin comando, abre la ventana.</translation>
    </message>
    <message>
        <source>Examples:
  evolute hull.csv --page hydrostatics
  evolute gz hull.stl --draft 6.15 --kg 7.5
  evolute gz --help</source>
        <translation>Ejemplos:
  evolute hull.csv --page hydrostatics
  evolute gz hull.stl --draft 6.15 --kg 7.5
  evolute gz --help</translation>
    </message>
    <message>
        <source>The default is the system&apos;s language. JSON and CSV are always in English</source>
        <translation>Por defecto, el del sistema. JSON y CSV van siempre en inglés</translation>
    </message>
    <message>
        <source>The page to show first</source>
        <translation>La página que se muestra primero</translation>
    </message>
    <message>
        <source>For this run only. The View menu sets it permanently</source>
        <translation>Solo por esta vez; en el menú Ver se elige de forma permanente</translation>
    </message>
    <message>
        <source>“%1” is neither a file nor a command; see evolute --help</source>
        <translation>«%1» no es un archivo ni un comando; véase evolute --help</translation>
    </message>
    <message>
        <source>%1; see evolute %2--help</source>
        <translation>%1; véase evolute %2--help</translation>
    </message>
    <message>
        <source>there is not enough memory for this input</source>
        <translation>no hay memoria suficiente para estos datos</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>aviso: %1</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>error: %1</translation>
    </message>
    <message>
        <source>Write a hull in the format that the extension names</source>
        <translation>Escribir un casco en el formato que indique la extensión</translation>
    </message>
    <message>
        <source>the project starts with a draught of %1 and a KG of %2; replace them with the ship&apos;s own</source>
        <translation>el proyecto empieza con un calado de %1 y un KG de %2; indique los suyos</translation>
    </message>
    <message>
        <source>Cross curves: KN against displacement and heel</source>
        <translation>KN en función del desplazamiento y la escora</translation>
    </message>
    <message>
        <source>The default is round steps, up to a draught near the deck</source>
        <translation>Por defecto, pasos redondos hasta cerca de la cubierta</translation>
    </message>
    <message>
        <source>The default is 10:10:90</source>
        <translation>Por defecto, 10:10:90</translation>
    </message>
    <message>
        <source>Fix the trim at this angle, positive by the head. The default is free trim</source>
        <translation>Mantener este asiento, positivo aproante; por defecto es libre</translation>
    </message>
    <message>
        <source>Draught amidships, in place of the displacement</source>
        <translation>Calado en la sección media, en lugar del desplazamiento</translation>
    </message>
    <message>
        <source>Height of G above the baseline</source>
        <translation>Altura de G sobre la línea base</translation>
    </message>
    <message>
        <source>G forward of x = 0. The default is above B at level keel</source>
        <translation>G a proa de x = 0; por defecto, sobre B en aguas iguales</translation>
    </message>
    <message>
        <source>G to port of the centreline</source>
        <translation>G a babor de crujía</translation>
    </message>
    <message>
        <source>Free-surface correction</source>
        <translation>Corrección por superficies libres</translation>
    </message>
    <message>
        <source>A table of weights and tanks, including the lightship, headed name,mass,lcg,tcg,vcg</source>
        <translation>Sus pesos y tanques, con los encabezados name,mass,lcg,tcg,vcg; también el buque en rosca</translation>
    </message>
    <message>
        <source>For a table of levers: the height of the metacentre</source>
        <translation>Con una tabla: altura del metacentro</translation>
    </message>
    <message>
        <source>For a table of levers: GM before the free-surface correction</source>
        <translation>Con una tabla: GM sin la corrección por superficies libres</translation>
    </message>
    <message>
        <source>--lcg, --tcg and --trim need a hull, not a table of levers</source>
        <translation>--lcg, --tcg y --trim requieren un casco, no una tabla de brazos</translation>
    </message>
    <message>
        <source>the table&apos;s GZ was assumed to be for this KG, and was not corrected</source>
        <translation>se ha supuesto que los GZ de la tabla son para este KG, y no se han modificado</translation>
    </message>
    <message>
        <source>the table is for %1, and cannot be used at %2</source>
        <translation>la tabla es para %1, y no dice nada de %2</translation>
    </message>
    <message>
        <source>--km and --gm apply only to a table of levers; for a hull they are calculated</source>
        <translation>--km y --gm son para una tabla de brazos; un casco da los suyos</translation>
    </message>
    <message>
        <source>give --displacement or --draft, not both</source>
        <translation>indique --displacement o --draft, no ambos</translation>
    </message>
    <message>
        <source>a hull needs --kg, and --displacement or --draft</source>
        <translation>un casco requiere --kg, y --displacement o --draft</translation>
    </message>
    <message>
        <source>the displacement is that of %1 at level keel; with trim, the draught amidships becomes %2</source>
        <translation>el desplazamiento es el de %1 en aguas iguales; al tomar asiento, el calado medio pasa a ser de %2</translation>
    </message>
    <message>
        <source>--loads and --condition need a hull, not a table of levers</source>
        <translation>--loads y --condition requieren un casco, no una tabla de brazos</translation>
    </message>
    <message>
        <source>the loads set the displacement and G; leave out the options that also set them</source>
        <translation>los pesos ya dan el desplazamiento y G; omita las opciones que los indican</translation>
    </message>
    <message>
        <source>“%1” is not two numbers with a comma between them</source>
        <translation>«%1» no son dos números separados por una coma</translation>
    </message>
    <message>
        <source>the PDF has %1 pages; choose one with --page</source>
        <translation>el PDF tiene %1 páginas; elija una con --page</translation>
    </message>
    <message>
        <source>GM was estimated from the initial slope of the curve; give --gm for the true value</source>
        <translation>GM se ha estimado con la pendiente inicial de la curva; indique el verdadero con --gm</translation>
    </message>
    <message>
        <source>PNG, JPEG, TIFF, BMP, GIF or PDF</source>
        <translation>PNG, JPEG, TIFF, BMP, GIF o PDF</translation>
    </message>
    <message>
        <source>“%1” is not a pixel and its values, such as 80,600=0,0</source>
        <translation>«%1» no es un píxel con sus valores, como 80,600=0,0</translation>
    </message>
    <message>
        <source>A pixel inside a closed figure</source>
        <translation>Un píxel dentro de una figura cerrada</translation>
    </message>
    <message>
        <source>Correct the perspective of a photograph. This needs at least four --axis</source>
        <translation>Corregir una fotografía; requiere cuatro --axis o más</translation>
    </message>
    <message>
        <source>If it is not given, it is estimated from the curve</source>
        <translation>Por defecto se estima</translation>
    </message>
    <message>
        <source>Area, centroid and second moments of a plane figure</source>
        <translation>Área, centroide y momentos de inercia de una figura plana</translation>
    </message>
    <message>
        <source>A table of its corners in order, headed x,y. Close a ring by repeating its first corner; holes may then follow</source>
        <translation>Sus vértices en orden, con los encabezados x,y. Tras cerrar un contorno repitiendo su primer vértice, pueden seguir huecos</translation>
    </message>
    <message>
        <source>Righting levers, B and M against heel</source>
        <translation>Brazos adrizantes, B y M en función de la escora</translation>
    </message>
    <message>
        <source>Positive to starboard. The default is every 5° on the low side</source>
        <translation>Positivas a estribor; por defecto, cada 5 hacia la banda baja</translation>
    </message>
    <message>
        <source>If a project has both a hull and a table of levers, use the table</source>
        <translation>De un proyecto que tenga ambos: su tabla introducida, no su casco</translation>
    </message>
    <message>
        <source>The density of the water. The default is 1.025</source>
        <translation>Del agua; por defecto, 1.025</translation>
    </message>
    <message>
        <source>The unit of the numbers in the file, if the file does not state it. The default is m</source>
        <translation>De los números del archivo, si este no la indica; por defecto, m</translation>
    </message>
    <message>
        <source>How the offsets are joined. The default is smooth</source>
        <translation>Cómo se unen los puntos de la cartilla; por defecto, smooth</translation>
    </message>
    <message>
        <source>The distance between numbered stations</source>
        <translation>Entre secciones numeradas</translation>
    </message>
    <message>
        <source>The distance between numbered waterlines</source>
        <translation>Entre líneas de agua numeradas</translation>
    </message>
    <message>
        <source>The breadth, if the half-breadths are given as fractions</source>
        <translation>Para semimangas dadas como fracciones</translation>
    </message>
    <message>
        <source>Whether the stations are the rows or the columns of the table</source>
        <translation>En qué dirección van las secciones de una tabla</translation>
    </message>
    <message>
        <source>The stations are counted from the bow</source>
        <translation>Las secciones se cuentan desde la proa</translation>
    </message>
    <message>
        <source>Heights are measured downwards</source>
        <translation>Las alturas se miden hacia abajo</translation>
    </message>
    <message>
        <source>Named lines that are not part of the hull, such as rail,skeg</source>
        <translation>Líneas con nombre que no son del casco, como rail,skeg</translation>
    </message>
    <message>
        <source>The sheet of a workbook: its name, or its number counted from 1</source>
        <translation>De un libro: su nombre, o su número a partir de 1</translation>
    </message>
    <message>
        <source>The part of the sheet that holds the table, headings included</source>
        <translation>La parte de la hoja que contiene la tabla, encabezados incluidos</translation>
    </message>
    <message>
        <source>The axis of the mesh that points to the bow. The default is x</source>
        <translation>El eje de la malla que apunta a proa; por defecto, x</translation>
    </message>
    <message>
        <source>The axis of the mesh that points up. The default is z</source>
        <translation>El eje de la malla que apunta hacia arriba; por defecto, z</translation>
    </message>
    <message>
        <source>Height of the baseline in the mesh (m), or its lowest point</source>
        <translation>Altura de la línea base en la malla (m), o su punto más bajo</translation>
    </message>
    <message>
        <source>Whether the mesh is half a hull, to be mirrored</source>
        <translation>La malla es, o no es, medio casco</translation>
    </message>
    <message>
        <source>Reading the hull</source>
        <translation>Leyendo el casco</translation>
    </message>
    <message>
        <source>%1: the project has a table of levers, and no hull</source>
        <translation>%1: el proyecto tiene una tabla de brazos, pero no casco</translation>
    </message>
    <message>
        <source>%1 has no table of levers for --booklet</source>
        <translation>%1 no tiene tabla de brazos para --booklet</translation>
    </message>
    <message>
        <source>Displacement, centres, metacentres and coefficients against draught</source>
        <translation>Desplazamiento, centros, metacentros y coeficientes en función del calado</translation>
    </message>
    <message>
        <source>Draughts amidships. The default is round steps up to the deck</source>
        <translation>En la sección media; por defecto, pasos redondos hasta la cubierta</translation>
    </message>
    <message>
        <source>Positive by the head</source>
        <translation>Positivo aproante</translation>
    </message>
    <message>
        <source>Calculate MCT from GMl for this KG. Without it, MCT uses BMl</source>
        <translation>Hace que MCT use GMl en lugar de BMl</translation>
    </message>
    <message>
        <source>GM and KG from an inclining test</source>
        <translation>GM y KG a partir de una prueba de estabilidad</translation>
    </message>
    <message>
        <source>A table of readings, headed moment (t·m) and tangent, deflection or heel; or a project that contains a test</source>
        <translation>Lecturas con los encabezados moment (t·m) y tangent, deflection o heel; o un proyecto que contenga una prueba</translation>
    </message>
    <message>
        <source>Height of the metacentre at the actual trim</source>
        <translation>Altura del metacentro, con el asiento real</translation>
    </message>
    <message>
        <source>Free-surface correction for the slack tanks</source>
        <translation>Corrección por superficies libres de los tanques parcialmente llenos</translation>
    </message>
    <message>
        <source>The length of the pendulum, for a table of deflections</source>
        <translation>Su longitud, para una tabla de desviaciones</translation>
    </message>
    <message>
        <source>a project&apos;s test has its own figures; leave out the options that give them</source>
        <translation>la prueba de un proyecto tiene sus propios datos; omita las opciones que los indican</translation>
    </message>
    <message>
        <source>%1 contains no inclining test</source>
        <translation>%1 no contiene ninguna prueba de estabilidad</translation>
    </message>
    <message>
        <source>a table of readings needs --displacement and --km</source>
        <translation>una tabla de lecturas requiere --displacement y --km</translation>
    </message>
    <message>
        <source>G comes out below the baseline; check that the moments are in t·m and the displacement in tonnes</source>
        <translation>G resulta por debajo de la línea base; compruebe que los momentos están en t·m y el desplazamiento en toneladas</translation>
    </message>
    <message>
        <source>Limiting KG: the highest KG that passes, against displacement</source>
        <translation>El mayor KG que cumple, en función del desplazamiento</translation>
    </message>
    <message>
        <source>the table is for one displacement, and cannot be used at others</source>
        <translation>la tabla es para un solo desplazamiento, y no dice nada de otros</translation>
    </message>
    <message>
        <source>Make a project from a type of hull and main dimensions</source>
        <translation>Crear un proyecto a partir de un tipo de casco y sus dimensiones principales</translation>
    </message>
    <message>
        <source>The default is in proportion to the length</source>
        <translation>Por defecto, en proporción a la eslora</translation>
    </message>
    <message>
        <source>The default is in proportion to the depth</source>
        <translation>Por defecto, en proporción al puntal</translation>
    </message>
    <message>
        <source>The project file to write</source>
        <translation>El archivo de proyecto que se escribe</translation>
    </message>
    <message>
        <source>%1: a project&apos;s name must end in .evolute</source>
        <translation>%1: el nombre de un proyecto debe terminar en .evolute</translation>
    </message>
    <message>
        <source>The best speed of a wing-sailed boat on each course</source>
        <translation>La mejor velocidad de un barco de vela rígida a cada rumbo</translation>
    </message>
    <message>
        <source>A project whose boat is to be used. The default is the small boat</source>
        <translation>Se usa su barco; por defecto, el barco pequeño</translation>
    </message>
    <message>
        <source>One of the presets</source>
        <translation>Uno de los modelos predefinidos</translation>
    </message>
    <message>
        <source>True wind speeds at the height of the sail</source>
        <translation>Vientos reales a la altura de la vela</translation>
    </message>
    <message>
        <source>Angles from the track to the true wind. The default is every 5°</source>
        <translation>De la derrota al viento real; por defecto, cada 5°</translation>
    </message>
    <message>
        <source>The model of lift and drag for the sail, tail and keel</source>
        <translation>La sustentación y la resistencia de vela, cola y quilla</translation>
    </message>
    <message>
        <source>The default is the boat&apos;s own</source>
        <translation>Por defecto, lo definido para el barco</translation>
    </message>
    <message>
        <source>Also write a polar file, in knots with the wind at 10 m: .pol or .csv for OpenCPN and qtVlm, .txt for Expedition</source>
        <translation>Escribir también un archivo de polar, en nudos y con el viento a 10 m: .pol o .csv para OpenCPN y qtVlm, .txt para Expedition</translation>
    </message>
    <message>
        <source>%1 is not an .evolute project; a polar file goes to voyage --polar</source>
        <translation>%1 no es un proyecto .evolute; un archivo de polar se pasa a voyage --polar</translation>
    </message>
    <message>
        <source>this is the polar of the project&apos;s boat, not its table “%1”</source>
        <translation>esta es la polar del barco del proyecto, no su tabla «%1»</translation>
    </message>
    <message>
        <source>the project&apos;s boat is the small preset; to sail the project&apos;s hull, choose that on the Sailing page</source>
        <translation>el barco del proyecto es el modelo pequeño; para navegar con su propio casco, elíjalo en la página Vela</translation>
    </message>
    <message>
        <source>Write a report as a PDF, or all tables as a workbook</source>
        <translation>Un informe en PDF, o todas las tablas en un libro</translation>
    </message>
    <message>
        <source>An .evolute file</source>
        <translation>Un archivo .evolute</translation>
    </message>
    <message>
        <source>The file to write: .pdf or .xlsx</source>
        <translation>El archivo que se escribe: .pdf o .xlsx</translation>
    </message>
    <message>
        <source>By default, a PDF is the stability report and a workbook contains all three reports</source>
        <translation>Por defecto, un PDF es el informe de estabilidad, y un libro contiene los tres</translation>
    </message>
    <message>
        <source>The sections of the stability report. The default is all of %1</source>
        <translation>Del informe de estabilidad; por defecto, todos: %1</translation>
    </message>
    <message>
        <source>The default is A4</source>
        <translation>Por defecto, A4</translation>
    </message>
    <message>
        <source>%1: a report&apos;s name must end in .pdf or .xlsx</source>
        <translation>%1: el nombre de un informe debe terminar en .pdf o .xlsx</translation>
    </message>
    <message>
        <source>%1 is not a project, and does not say how the ship is loaded; open it in the window, set the loading, and save it</source>
        <translation>%1 no es un proyecto y no dice cómo va cargado el buque; ábralo en la ventana, indíquelo y guárdelo</translation>
    </message>
    <message>
        <source>only the stability report has sections</source>
        <translation>solo el informe de estabilidad tiene apartados</translation>
    </message>
    <message>
        <source>Roll against time: in a gust, from an initial heel or in a beam wave</source>
        <translation>Balance en función del tiempo, con una racha, desde una escora o con ola de través</translation>
    </message>
    <message>
        <source>The upright heeling lever of a sudden gust, towards the low side</source>
        <translation>Brazo, con el buque adrizado, de una racha súbita hacia la banda baja</translation>
    </message>
    <message>
        <source>The duration of the gust. By default it does not stop</source>
        <translation>Por defecto, la racha no cesa</translation>
    </message>
    <message>
        <source>The ship is released from this heel. By default it starts at rest</source>
        <translation>El buque se suelta desde aquí; por defecto está en reposo</translation>
    </message>
    <message>
        <source>The height of a regular beam wave</source>
        <translation>De una ola regular de través</translation>
    </message>
    <message>
        <source>The period of that wave</source>
        <translation>De esa ola</translation>
    </message>
    <message>
        <source>Damping as a fraction of critical. The default is none</source>
        <translation>Como fracción del crítico; por defecto, ninguno</translation>
    </message>
    <message>
        <source>The default is about eight roll periods</source>
        <translation>Por defecto, unos ocho periodos</translation>
    </message>
    <message>
        <source>give --gyradius; for most ships it is 0.35 to 0.4 of the breadth</source>
        <translation>indique --gyradius; en la mayoría de los buques es de 0,35 a 0,4 veces la manga</translation>
    </message>
    <message>
        <source>nothing makes the ship roll; give --wind-arm, --start-heel or --wave-height</source>
        <translation>nada provoca el balance; indique --wind-arm, --start-heel o --wave-height</translation>
    </message>
    <message>
        <source>Particulars, where the hull or table does not give them</source>
        <translation>Características, cuando el origen de la curva no las da</translation>
    </message>
    <message>
        <source>The form of the bilge, for the weather criterion. The default is round</source>
        <translation>Para el balance del criterio meteorológico; por defecto, round</translation>
    </message>
    <message>
        <source>One or more of %1, or a .json file of your own. The default is the project&apos;s rules</source>
        <translation>De entre %1, o un archivo .json propio; por defecto, las del proyecto</translation>
    </message>
    <message>
        <source>give --rules, with one or more of %1</source>
        <translation>indique --rules, con una o varias de %1</translation>
    </message>
    <message>
        <source>B, M and the evolute&apos;s cusps for a floating section</source>
        <translation>B, M y las cúspides de la evoluta de una sección flotante</translation>
    </message>
    <message>
        <source>A table of the section&apos;s corners in order, headed y,z or x,y. Close a ring by repeating its first corner; holes or further hulls may then follow</source>
        <translation>Los vértices de la sección en orden, con los encabezados y,z o x,y. Tras cerrar un contorno repitiendo su primer vértice, pueden seguir huecos u otros cascos</translation>
    </message>
    <message>
        <source>Breadth and depth, in place of a table</source>
        <translation>Manga y puntal, en lugar de una tabla</translation>
    </message>
    <message>
        <source>The table gives one side; add its mirror image</source>
        <translation>La tabla es de una banda; añadir su simétrica</translation>
    </message>
    <message>
        <source>Height of the water above z = 0 when upright</source>
        <translation>Altura del agua sobre z = 0 con la sección adrizada</translation>
    </message>
    <message>
        <source>A positive heel lowers the right side. The default is 0:5:180</source>
        <translation>Las positivas bajan el lado derecho; por defecto, 0:5:180</translation>
    </message>
    <message>
        <source>give a table, or --rectangle with a breadth and a depth above zero, as in --rectangle 2.2,1.54</source>
        <translation>indique una tabla, o --rectangle con manga y puntal mayores que cero, como en --rectangle 2.2,1.54</translation>
    </message>
    <message>
        <source>A boat&apos;s track through wind and current</source>
        <translation>La derrota de un barco con viento y corriente</translation>
    </message>
    <message>
        <source>A polar file, or a project with a boat</source>
        <translation>Un archivo de polar, o un proyecto con un barco</translation>
    </message>
    <message>
        <source>A constant speed through the water on any course, in place of a polar</source>
        <translation>En lugar de una polar: respecto al agua, a cualquier rumbo</translation>
    </message>
    <message>
        <source>NetCDF files of wind. Several files may cover successive times</source>
        <translation>NetCDF; varios pueden cubrir periodos sucesivos</translation>
    </message>
    <message>
        <source>Use the synthetic wind, and the synthetic current too if no files are given</source>
        <translation>Usar el viento ficticio; si no hay archivos, también su corriente</translation>
    </message>
    <message>
        <source>Degrees north and east</source>
        <translation>Grados norte y este</translation>
    </message>
    <message>
        <source>In UTC, written as 2024-01-03T12:00</source>
        <translation>Como 2024-01-03T12:00, en UTC</translation>
    </message>
    <message>
        <source>The maximum duration of the voyage</source>
        <translation>Lo máximo que puede tardar</translation>
    </message>
    <message>
        <source>The time between trims. By default the boat is trimmed continuously</source>
        <translation>Por defecto trima continuamente</translation>
    </message>
    <message>
        <source>The boat arrives within this distance of the destination. The default is 100</source>
        <translation>Distancia al destino; por defecto, 100</translation>
    </message>
    <message>
        <source>Sail this number of voyages, from successive dates</source>
        <translation>Salir en este número de fechas sucesivas</translation>
    </message>
    <message>
        <source>The time between those dates. The default is 24</source>
        <translation>Entre esas fechas; por defecto, 24</translation>
    </message>
    <message>
        <source>Also write the tracks as GPX</source>
        <translation>Escribir también las derrotas en GPX</translation>
    </message>
    <message>
        <source>give --polar or --speed</source>
        <translation>indique --polar o --speed</translation>
    </message>
    <message>
        <source>a polar needs a wind: give --wind-file, or --formula-ocean for a synthetic one</source>
        <translation>una polar necesita viento: indique --wind-file, o --formula-ocean para uno ficticio</translation>
    </message>
    <message>
        <source>--starts must be a whole number</source>
        <translation>--starts debe ser un número entero</translation>
    </message>
    <message>
        <source>Area, LCF and second moments of a waterline, by a rule of integration</source>
        <translation>Área, LCF y momentos de inercia de una flotación, por una regla de integración</translation>
    </message>
    <message>
        <source>A table of half-breadths, headed x,half_breadth</source>
        <translation>Semimangas, con los encabezados x,half_breadth</translation>
    </message>
    <message>
        <source>The rule of integration. “exact” integrates straight lines between the points</source>
        <translation>La regla exact supone rectas entre los puntos</translation>
    </message>
    <message>
        <source>First resample the waterline at this step, with straight lines between its points</source>
        <translation>Remuestrear antes la línea con este paso, con rectas entre sus puntos</translation>
    </message>
    <message>
        <source>MB in a file</source>
        <translation>MB por archivo</translation>
    </message>
    <message>
        <source>MB in a table</source>
        <translation>MB por tabla</translation>
    </message>
    <message>
        <source>MB in an unpacked workbook</source>
        <translation>MB por libro descomprimido</translation>
    </message>
    <message>
        <source>sheets in a workbook</source>
        <translation>hojas por libro</translation>
    </message>
    <message>
        <source>rows in a table</source>
        <translation>filas por tabla</translation>
    </message>
    <message>
        <source>cells in a table, counting rows by columns</source>
        <translation>celdas por tabla, contando filas por columnas</translation>
    </message>
    <message>
        <source>characters in a line of a table</source>
        <translation>caracteres por línea de una tabla</translation>
    </message>
    <message>
        <source>stations</source>
        <translation>secciones</translation>
    </message>
    <message>
        <source>points in a station</source>
        <translation>puntos por sección</translation>
    </message>
    <message>
        <source>triangles in a mesh</source>
        <translation>triángulos por malla</translation>
    </message>
    <message>
        <source>corners in a face</source>
        <translation>vértices por cara</translation>
    </message>
    <message>
        <source>tanks</source>
        <translation>tanques</translation>
    </message>
    <message>
        <source>items in a list</source>
        <translation>elementos por lista</translation>
    </message>
    <message>
        <source>The radius of curvature of the B-curve: the waterline&apos;s second moment divided by the volume</source>
        <translation>El radio de curvatura de la curva B: el momento de inercia de la flotación dividido por el volumen de carena</translation>
    </message>
    <message>
        <source>the stations as rows</source>
        <translation>las secciones como filas</translation>
    </message>
    <message>
        <source>the stations as columns</source>
        <translation>las secciones como columnas</translation>
    </message>
    <message>
        <source>Table of levers</source>
        <translation>Tabla de brazos</translation>
    </message>
    <message>
        <source>Particulars used by the rules</source>
        <translation>Datos usados por los criterios</translation>
    </message>
    <message>
        <source>%1 at LCG %2 and KG %3</source>
        <translation>%1 con LCG %2 y KG %3</translation>
    </message>
    <message>
        <source>the conditions use a lightship of %1, but the inclining test gives %2</source>
        <translation>las condiciones usan un buque en rosca de %1, pero la prueba de estabilidad da %2</translation>
    </message>
    <message>
        <source>no KG passes at %1</source>
        <translation>ningún KG cumple con %1</translation>
    </message>
    <message>
        <source>Gust heeling lever, lw2</source>
        <translation>Brazo de la racha, lw2</translation>
    </message>
    <message>
        <source>Roll period, T</source>
        <translation>Periodo de balance, T</translation>
    </message>
    <message>
        <source>Steady heel, φ₀</source>
        <translation>Escora constante, φ₀</translation>
    </message>
    <message>
        <source>Roll to windward, φ₁</source>
        <translation>Balance a barlovento, φ₁</translation>
    </message>
    <message>
        <source>End of area b, φ₂</source>
        <translation>Fin del área b, φ₂</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>The fore body is on the right, and the design waterline is blue. Stations are marked with their x and waterlines with their z, in %1. The scales are correct when the page is printed at full size.</source>
        <translation>El cuerpo de proa está a la derecha, y la flotación de proyecto va en azul. Las secciones llevan indicada su x y las líneas de agua su z, en %1. Las escalas son válidas al imprimir a tamaño real.</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totales</translation>
    </message>
    <message>
        <source>Free-surface moment</source>
        <translation>Momento de superficie libre</translation>
    </message>
    <message>
        <source>A least-squares line through the readings that are used gives the moment for each unit of tangent. GM is that moment divided by the displacement, and its ± is the 95 % confidence interval from the scatter of the readings alone.</source>
        <translation>La recta de mínimos cuadrados de las lecturas usadas da el momento por unidad de tangente. GM es ese valor dividido por el desplazamiento, y su ± es el intervalo del 95 % debido solo a la dispersión de las lecturas.</translation>
    </message>
    <message>
        <source>GM by sums is a check: the sum of the moments divided by the sum of the tangents, both without their signs, and by the displacement.</source>
        <translation>El GM por sumas es una comprobación: la suma de los momentos entre la suma de las tangentes, sin sus signos, dividida por el desplazamiento.</translation>
    </message>
    <message>
        <source>Trim by the stern</source>
        <translation>Asiento apopante</translation>
    </message>
    <message>
        <source>List to port</source>
        <translation>Escora a babor</translation>
    </message>
    <message>
        <source>Oil is amber, fresh water teal and sea water blue. Small rings are openings.</source>
        <translation>El combustible va en ámbar, el agua dulce en verde azulado y el agua de mar en azul. Los anillos pequeños son aberturas.</translation>
    </message>
    <message>
        <source>“%1” cannot be evaluated (%2)</source>
        <translation>no se puede evaluar «%1» (%2)</translation>
    </message>
    <message>
        <source>Warnings: %1. Read section 1 before signing.</source>
        <translation>Avisos: %1. Lea el apartado 1 antes de firmar.</translation>
    </message>
    <message>
        <source>the equilibrium heel is %1</source>
        <translation>queda en reposo con una escora de %1</translation>
    </message>
    <message>
        <source>“%1” is too large; the limit is 10¹⁵</source>
        <translation>«%1» es demasiado grande; el límite es 10¹⁵</translation>
    </message>
    <message>
        <source>the station at x = %1</source>
        <translation>la sección en x = %1</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>the file may be cut short: it ends in row %1, after %2 of the %3 cells that the other rows have</source>
        <translation>el archivo puede estar truncado: termina en la fila %1, tras %2 de las %3 celdas que tienen las demás filas</translation>
    </message>
    <message>
        <source>the limit is 1024 levels of nesting, and this has more</source>
        <translation>el límite es de 1024 niveles de anidamiento, y aquí hay más</translation>
    </message>
    <message>
        <source>the hull has no fin, so one was added that reaches %1 below it, twice the keel depth; set the keel&apos;s depth and area to suit the boat</source>
        <translation>el casco no tiene aleta, así que se le da una que llega a %1 por debajo de él, el doble de la profundidad de quilla; ajuste esta y el área de la quilla al barco</translation>
    </message>
    <message>
        <source>These might still arrive</source>
        <translation>Estas aún podrían llegar</translation>
    </message>
    <message>
        <source>voyages that run out of data, and might still arrive: %1</source>
        <translation>salidas que se quedan sin datos y aún podrían llegar: %1</translation>
    </message>
    <message>
        <source>the marked deck edge lies below the hull, whose lowest point is at z = %1</source>
        <translation>el borde de cubierta marcado queda por debajo del casco, cuyo punto más bajo está en z = %1</translation>
    </message>
    <message>
        <source>the station at x = %1 seems to include a deckhouse, so the deck edge was taken where the side turns inboard; mark the deck edge to be sure of the depth, the freeboard and the deck-edge angle</source>
        <translation>la sección en x = %1 parece incluir una caseta, por lo que el borde de cubierta se tomó donde el costado gira hacia crujía; marque el borde de cubierta para asegurar el puntal, el francobordo y el ángulo de inmersión de la cubierta</translation>
    </message>
    <message>
        <source>the deck edge steps up by %1 towards amidships; if that is a deckhouse, mark the deck edge, since the depth, the freeboard and the deck-edge angle follow it</source>
        <translation>el borde de cubierta sube un escalón de %1 hacia el centro; si es una caseta, marque el borde de cubierta, pues de él dependen el puntal, el francobordo y el ángulo de inmersión de la cubierta</translation>
    </message>
    <message>
        <source>“%1” is not one number; put spaces between the numbers</source>
        <translation>«%1» no es un solo número; separe los números con espacios</translation>
    </message>
    <message>
        <source>the ship was inclined to one side only; the IS Code asks for both</source>
        <translation>el buque se escoró solo a una banda; el Código IS pide ambas</translation>
    </message>
    <message>
        <source>the maximum heel to starboard is %1°; it should lie between 1° and 4°</source>
        <translation>la mayor escora a estribor es de %1°; debe estar entre 1° y 4°</translation>
    </message>
    <message>
        <source>the maximum heel to port is %1°; it should lie between 1° and 4°</source>
        <translation>la mayor escora a babor es de %1°; debe estar entre 1° y 4°</translation>
    </message>
    <message>
        <source>pendulum %1 deflects by only %2 to one side; the IS Code asks for %3 to each side</source>
        <translation>el péndulo %1 se desvía solo %2 a una banda; el Código IS pide %3 a cada banda</translation>
    </message>
    <message>
        <source>only one pendulum was read; the IS Code asks for at least two, and advises three</source>
        <translation>solo se leyó un péndulo; el Código IS pide al menos dos y aconseja tres</translation>
    </message>
    <message>
        <source>there are %1 weight movements; the IS Code asks for 8, or for 6 if the readings lie on a straight line</source>
        <translation>hay %1 movimientos de pesos; el Código IS pide 8, o 6 si las lecturas quedan en línea recta</translation>
    </message>
    <message>
        <source>a list of one trim or more</source>
        <translation>una lista de uno o más asientos</translation>
    </message>
    <message>
        <source>a list of seven amounts, for the area categories 0 to 6</source>
        <translation>una lista de siete valores, para las categorías de zona 0 a 6</translation>
    </message>
    <message>
        <source>an opening is under water at the equilibrium heel</source>
        <translation>una abertura queda sumergida en la escora de equilibrio</translation>
    </message>
    <message>
        <source>the ship seems to list, and the curve starts at %1°; it must start at upright</source>
        <translation>el buque parece tener escora y la curva empieza en %1°; debe empezar en la posición adrizada</translation>
    </message>
    <message>
        <source>“%1” is met at %2°, beyond the downflooding angle; to stop there, give its rule file &quot;beyond_flooding&quot;: &quot;lost&quot;</source>
        <translation>«%1» se cumple a %2°, más allá del ángulo de inundación; para detenerse ahí, ponga en su archivo de normas &quot;beyond_flooding&quot;: &quot;lost&quot;</translation>
    </message>
    <message>
        <source>GM is only estimated, at %1 to %2; give KM or GM</source>
        <translation>el GM solo se estima, entre %1 y %2; indique KM o GM</translation>
    </message>
    <message>
        <source>the length overall is not given, but the outcome is the same for any length</source>
        <translation>no se ha dado la eslora total, pero el resultado es el mismo con cualquier eslora</translation>
    </message>
    <message>
        <source>there is no righting lever before downflooding</source>
        <translation>no hay brazo adrizante antes de la inundación</translation>
    </message>
    <message>
        <source>GZ still rises at the downflooding angle, and nothing beyond it counts</source>
        <translation>GZ aún crece en el ángulo de inundación, y más allá nada cuenta</translation>
    </message>
    <message>
        <source>the heeling lever “%1” heels the ship to %2°, beyond the downflooding angle</source>
        <translation>el brazo «%1» escora el buque hasta %2°, más allá del ángulo de inundación</translation>
    </message>
    <message>
        <source>the rule divides by zero</source>
        <translation>la norma divide por cero</translation>
    </message>
    <message>
        <source>downflooding begins at %1°, and no lever beyond it counts</source>
        <translation>la inundación empieza a %1°, y más allá ningún brazo cuenta</translation>
    </message>
    <message>
        <source>%1 (provisional)</source>
        <translation>%1 (provisional)</translation>
    </message>
    <message>
        <source>To starboard</source>
        <translation>A estribor</translation>
    </message>
    <message>
        <source>† Provisional: the criterion rests on a figure that has not been confirmed against the text of the rule</source>
        <translation>† Provisional: el criterio se basa en una cifra que no se ha confirmado con el texto de la norma</translation>
    </message>
    <message>
        <source>the lower wind pressures are for fishing vessels of %2 to %3, and L is %1, so 504 Pa was taken</source>
        <translation>las presiones de viento reducidas son para pesqueros de %2 a %3, y L es %1, por lo que se tomaron 504 Pa</translation>
    </message>
    <message>
        <source>the rule length is not given, so 504 Pa was taken and not the lower wind pressure of a small fishing vessel</source>
        <translation>no se ha dado la eslora reglamentaria, por lo que se tomaron 504 Pa y no la presión reducida de un pesquero pequeño</translation>
    </message>
    <message>
        <source>Fishing wind</source>
        <translation>Viento, pesqueros</translation>
    </message>
    <message>
        <source>Fishing gust</source>
        <translation>Ráfaga, pesqueros</translation>
    </message>
    <message>
        <source>its trim is %1</source>
        <translation>su asiento es de %1</translation>
    </message>
    <message>
        <source>it has a list</source>
        <translation>tiene escora</translation>
    </message>
    <message>
        <source>its free surfaces do not act exactly as a higher G does</source>
        <translation>sus superficies libres no actúan exactamente como un G más alto</translation>
    </message>
    <message>
        <source>the curve is drawn straight between its points</source>
        <translation>la curva se dibuja recta entre sus puntos</translation>
    </message>
    <message>
        <source>the curve for a trim of %1</source>
        <translation>la curva para un asiento de %1</translation>
    </message>
    <message>
        <source>the curve</source>
        <translation>la curva</translation>
    </message>
    <message>
        <source>“%1” passes although it lies on the failing side of %2.</source>
        <translation>«%1» cumple aunque queda en el lado de incumplimiento de %2.</translation>
    </message>
    <message>
        <source>“%1” does not pass although it lies on the passing side of %2.</source>
        <translation>«%1» no cumple aunque queda en el lado de cumplimiento de %2.</translation>
    </message>
    <message>
        <source>A KG that is too low also fails; see its criteria.</source>
        <translation>Un KG demasiado bajo tampoco cumple; vea sus criterios.</translation>
    </message>
    <message>
        <source>Its own limiting KG is %1, because %2.</source>
        <translation>Su propio KG máximo es %1, porque %2.</translation>
    </message>
    <message>
        <source>No KG passes for it, because %1.</source>
        <translation>Ningún KG cumple en ella, porque %1.</translation>
    </message>
    <message>
        <source>KG fluid</source>
        <translation>KG corregido</translation>
    </message>
    <message>
        <source>%1 and a trim of %2°</source>
        <translation>%1 y un asiento de %2°</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a los %2</translation>
    </message>
    <message>
        <source>at %1: %2</source>
        <translation>con %1: %2</translation>
    </message>
    <message>
        <source>at %1, and likewise in %2 more rows: %3</source>
        <translation>con %1, e igualmente en %2 filas más: %3</translation>
    </message>
    <message>
        <source>a trim must lie between −20° and 20°, not %1°</source>
        <translation>un asiento debe estar entre −20° y 20°, no %1°</translation>
    </message>
    <message>
        <source>The trim when upright, positive by the head</source>
        <translation>Con el buque adrizado; positivo aproante</translation>
    </message>
    <message>
        <source>Minimum GM</source>
        <translation>GM mínimo</translation>
    </message>
    <message>
        <source>The lowest GM, corrected for free surfaces, that passes</source>
        <translation>El menor GM, corregido por superficies libres, que cumple</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>The side on which that criterion fails first</source>
        <translation>La banda en la que ese criterio falla primero</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>Provisional</translation>
    </message>
    <message>
        <source>no area category is given, so the strictest was taken</source>
        <translation>no se ha dado la categoría de zona, por lo que se tomó la más estricta</translation>
    </message>
    <message>
        <source>this is with the openings closed; it is met only where downflooding ends the curve early</source>
        <translation>esto es con las aberturas cerradas; solo se cumple si la inundación corta la curva</translation>
    </message>
    <message>
        <source>both</source>
        <translation>ambas</translation>
    </message>
    <message>
        <source>starboard</source>
        <translation>estribor</translation>
    </message>
    <message>
        <source>port</source>
        <translation>babor</translation>
    </message>
    <message>
        <source>“%1” is typed as %2, which is more favourable than the %3 of the model</source>
        <translation>«%1» se ha escrito como %2, que es más favorable que el valor %3 del modelo</translation>
    </message>
    <message>
        <source>the windage area is typed, but its lever is that of the smaller area of the model; give the windage lever too</source>
        <translation>se ha escrito el área expuesta al viento, pero su palanca es la del área menor del modelo; indique también la palanca del viento</translation>
    </message>
    <message>
        <source>the windage area is that of the bare hull; for a superstructure, give a windage profile, or the windage area and its lever</source>
        <translation>el área expuesta al viento es la del casco desnudo; si hay superestructura, dé un perfil expuesto al viento, o el área y su palanca</translation>
    </message>
    <message>
        <source>the rules measure the draught and KG from the baseline, but the lowest point of the hull is at z = %1; check the baseline</source>
        <translation>las normas miden el calado y el KG desde la línea base, pero el punto más bajo del casco está en z = %1; revise la línea base</translation>
    </message>
    <message>
        <source>the weathertight opening “%1” is under water at the equilibrium heel</source>
        <translation>la abertura estanca a la intemperie «%1» queda sumergida en la escora de equilibrio</translation>
    </message>
    <message>
        <source>the table shows a list and only one side; the other side was taken as that of a symmetric hull with G off the centreline</source>
        <translation>la tabla muestra una escora y una sola banda; la otra se tomó como la de un casco simétrico con G fuera de crujía</translation>
    </message>
    <message>
        <source>Steady wind heeling lever, lw1</source>
        <translation>Brazo escorante del viento constante, lw1</translation>
    </message>
    <message>
        <source>the area categories run from 0 to 6</source>
        <translation>las categorías de zona van de 0 a 6</translation>
    </message>
    <message>
        <source>Length overall of the hull, LOA</source>
        <translation>Eslora total del casco, LOA</translation>
    </message>
    <message>
        <source>Rule length, L</source>
        <translation>Eslora regl., L</translation>
    </message>
    <message>
        <source>The greater of Lpp and 96 % of the waterline at 85 % of the least depth</source>
        <translation>La mayor entre Lpp y el 96 % de la flotación al 85 % del puntal mínimo</translation>
    </message>
    <message>
        <source>Area category</source>
        <translation>Categoría de zona</translation>
    </message>
    <message>
        <source>The MCA&apos;s area of operation, from 0 (unrestricted) to 6. The default is the strictest</source>
        <translation>La zona de operación de la MCA, de 0 (sin restricción) a 6; la más estricta si no se indica</translation>
    </message>
    <message>
        <source>Unprotected</source>
        <translation>Sin protección</translation>
    </message>
    <message>
        <source>Weathertight</source>
        <translation>Estanca a la intemperie</translation>
    </message>
    <message>
        <source>if watertight</source>
        <translation>si es estanco</translation>
    </message>
    <message>
        <source>No downflooding angle is known. Give the openings, or type the angle.</source>
        <translation>No se conoce el ángulo de inundación. Indique las aberturas o escriba el ángulo.</translation>
    </message>
    <message>
        <source>provisional; %1</source>
        <translation>provisional; %1</translation>
    </message>
    <message>
        <source>provisional</source>
        <translation>provisional</translation>
    </message>
    <message>
        <source>GM with free surfaces</source>
        <translation>GM con superficies libres</translation>
    </message>
    <message>
        <source>Trim %1</source>
        <translation>Asiento %1</translation>
    </message>
    <message>
        <source>To its own limit</source>
        <translation>Hasta su propio límite</translation>
    </message>
    <message>
        <source>GZ beyond downflooding</source>
        <translation>GZ tras la inundación</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>Openings</source>
        <translation>Aberturas</translation>
    </message>
    <message>
        <source>Maximum GZ to downflooding</source>
        <translation>GZ máximo hasta la inundación</translation>
    </message>
    <message>
        <source>The maximum KG and the minimum GM, both corrected for free surfaces, at which the ship meets every criterion on both sides. The curves are for a ship with no list. Trim is positive by the head.</source>
        <translation>El mayor KG y el menor GM, corregidos por superficies libres, con los que el buque cumple todos los criterios a ambas bandas. Las curvas son para un buque sin escora. El asiento aproante es positivo.</translation>
    </message>
    <message>
        <source>Maximum KG</source>
        <translation>KG máximo</translation>
    </message>
    <message>
        <source>Each condition against the limit for its own trim, list and liquids</source>
        <translation>Cada condición frente al límite para su propio asiento, escora y líquidos</translation>
    </message>
    <message>
        <source>Table of limits</source>
        <translation>Tabla de límites</translation>
    </message>
    <message>
        <source>Each criterion is evaluated for heel to starboard and to port, and the worse side is given. GZ is drawn faintly beyond the downflooding angle, where it counts only if the rule set assumes that the openings are closed.</source>
        <translation>Cada criterio se juzga con escora a estribor y a babor, y se da la peor banda. GZ se dibuja tenue más allá del ángulo de inundación, donde solo cuenta si las normas toman las aberturas como cerradas.</translation>
    </message>
    <message>
        <source>Trims (°)</source>
        <translation>Asientos (°)</translation>
    </message>
    <message>
        <source>A curve is drawn for each trim, positive by the head. Put spaces between them, as in −1 0 1</source>
        <translation>Se dibuja una curva por asiento, positivo aproante. Sepárelos con espacios, como en −1 0 1</translation>
    </message>
    <message>
        <source>give at most nine trims</source>
        <translation>indique nueve asientos como máximo</translation>
    </message>
    <message>
        <source>Change the trims</source>
        <translation>Cambiar los asientos</translation>
    </message>
    <message>
        <source>this verdict is for the loading of the Stability page; the condition “%1” does not pass, as --condition shows</source>
        <translation>este veredicto es para la carga de la página Estabilidad; la condición «%1» no cumple, como muestra --condition</translation>
    </message>
    <message>
        <source>Height of the deck at side (m), as one value or at several x. Use it if the hull includes a deckhouse</source>
        <translation>Altura de la cubierta al costado (m), constante o en varias x, si el casco incluye una caseta</translation>
    </message>
    <message>
        <source>write one height, or pairs such as 0=4.2,20=4.6</source>
        <translation>escriba una altura, o pares como 0=4.2,20=4.6</translation>
    </message>
    <message>
        <source>%1: the project has no hull</source>
        <translation>%1: el proyecto no tiene casco</translation>
    </message>
    <message>
        <source>The trim when upright, positive by the head. The default is the project&apos;s, or level keel</source>
        <translation>Con el buque adrizado, positivo aproante; por defecto los del proyecto, o aguas iguales</translation>
    </message>
    <message>
        <source>--trim needs a hull, not a table of levers</source>
        <translation>--trim necesita un casco, no una tabla de brazos</translation>
    </message>
    <message>
        <source>GM is only estimated; give --km or --gm for the true value</source>
        <translation>el GM solo se estima; --km o --gm dan el verdadero</translation>
    </message>
    <message>
        <source>GM is not above zero, and an angle of loll does not count as a heel under the heeling lever</source>
        <translation>GM no es mayor que cero, y una escora por GM negativo no es una escora bajo el brazo</translation>
    </message>
    <message>
        <source>GM is not above zero, so the ship lolls; these rules do not check that</source>
        <translation>GM no es mayor que cero, así que el buque escora por GM negativo; estas reglas no lo examinan</translation>
    </message>
    <message>
        <source>it is not met in a lighter wind, of %1 knots</source>
        <translation>no se cumple con un viento más flojo, de %1 nudos</translation>
    </message>
    <message>
        <source>the deck edge is marked at z = %1, but the hull&apos;s highest point is at z = %2</source>
        <translation>el borde de cubierta está marcado en z = %1, pero el punto más alto del casco está en z = %2</translation>
    </message>
    <message>
        <source>the hull is taken as watertight up to the top of the table of offsets</source>
        <translation>el casco se considera estanco hasta lo más alto de la cartilla de trazado</translation>
    </message>
    <message>
        <source>%1 (undecided above)</source>
        <translation>%1 (indeciso por encima)</translation>
    </message>
    <message>
        <source>the table is too coarse to decide: a spline through its levers passes, but a lower curve through them fails; give more heels</source>
        <translation>la tabla es demasiado gruesa para decidir: un spline por sus brazos cumple, pero una curva más baja por ellos no; dé más escoras</translation>
    </message>
    <message>
        <source>GZ reaches %1, which is more than ships have; check the unit of the levers</source>
        <translation>GZ llega a %1, más de lo que tienen los buques; revise la unidad de los brazos</translation>
    </message>
    <message>
        <source>this gzip file is damaged or cut short</source>
        <translation>este archivo gzip está dañado o incompleto</translation>
    </message>
    <message>
        <source>the mesh seems to be an open boat with a thin skin, which could not be decked over. Export only the outside of the skin, or give --no-fill to count only the skin&apos;s volume</source>
        <translation>parece una embarcación abierta de forro delgado, que no se pudo cerrar con una cubierta. Exporte solo el exterior del forro, o indique --no-fill para hacer flotar solo el forro</translation>
    </message>
    <message>
        <source>the mesh is an open boat with a thin skin, and was decked over at the gunwale. The boat floods there, so enter the gunwale as an opening. To count only the skin&apos;s volume, give --no-fill</source>
        <translation>es una embarcación abierta de forro delgado, y se cerró con una cubierta en la regala. Se inunda por ahí: indíquelo como abertura. Para hacer flotar solo el forro, indique --no-fill</translation>
    </message>
    <message>
        <source>the shares of buoyancy do not fit the mesh</source>
        <translation>las fracciones de empuje no corresponden a la malla</translation>
    </message>
    <message>
        <source>a component is %1 % effective, and that much of its buoyancy counts</source>
        <translation>un componente tiene una eficacia del %1 %, y cuenta esa parte de su empuje</translation>
    </message>
    <message>
        <source>“%1” has no usable specific gravity, and was given that of sea water</source>
        <translation>«%1» no tiene una densidad relativa válida, y se le dio la del agua de mar</translation>
    </message>
    <message>
        <source>its type, %1, is not known</source>
        <translation>su tipo, %1, no se conoce</translation>
    </message>
    <message>
        <source>left out the part “%1”: %2</source>
        <translation>se omitió la parte «%1»: %2</translation>
    </message>
    <message>
        <source>its critical points were taken as unprotected openings on both sides; check them under “Openings and windage”</source>
        <translation>sus puntos críticos se tomaron como aberturas sin protección a ambas bandas; revíselos en «Aberturas y viento»</translation>
    </message>
    <message>
        <source>read in feet, the hull is %1 long. FREE!ship Plus writes metres; if it is %2 long, give --unit m</source>
        <translation>leído en pies, el casco mide %1 de eslora. FREE!ship Plus escribe metros; si mide %2, indique --unit m</translation>
    </message>
    <message>
        <source>this is a file of %1, which cannot be read here; %2</source>
        <translation>es un archivo de %1, que no se puede leer aquí; %2</translation>
    </message>
    <message>
        <source>a note says that the waterlines are %1 apart, but their headings were taken as heights; if they are numbers, give --waterline-spacing</source>
        <translation>una nota dice que las líneas de agua están separadas %1, pero sus encabezados se tomaron como alturas; si son números, indique --waterline-spacing</translation>
    </message>
    <message>
        <source>this binary STL file declares %1 triangles but contains %2, which were all read</source>
        <translation>este archivo STL binario anuncia %1 triángulos pero contiene %2, que se leyeron todos</translation>
    </message>
    <message>
        <source>left out %1 bytes that follow the last triangle</source>
        <translation>se omitieron %1 bytes que siguen al último triángulo</translation>
    </message>
    <message>
        <source>the file declares %1 stations but contains %2, which were all read</source>
        <translation>el archivo anuncia %1 secciones pero contiene %2, que se leyeron todas</translation>
    </message>
    <message>
        <source>only the stations were read; other curves, such as buttocks and waterlines, were left out: %1</source>
        <translation>solo se leyeron las secciones; se omitieron otras curvas, como longitudinales y líneas de agua: %1</translation>
    </message>
    <message>
        <source>the dash in the waterlines&apos; headings was taken as a minus sign, so draughts are measured from waterline 0</source>
        <translation>el guion de los encabezados de las líneas de agua se tomó como signo menos, así que los calados cuentan desde la línea de agua 0</translation>
    </message>
    <message>
        <source>this looks like cross curves of stability (KN), not a hull. If it is a hull, give --stations rows or --stations columns</source>
        <translation>parecen curvas pantocarenas (KN), no un casco. Si es un casco, indique --stations rows o --stations columns</translation>
    </message>
    <message>
        <source>the deck&apos;s half-breadth is 0 at every station, and was taken as not given</source>
        <translation>la semimanga de cubierta es 0 en todas las secciones, y se tomó como no indicada</translation>
    </message>
    <message>
        <source>the lowest waterline is %1 above the baseline, and the hull was given a flat bottom there; for what lies below, add the baseline or the keel&apos;s heights</source>
        <translation>la línea de agua más baja está %1 sobre la línea base, y ahí se dio al casco un fondo plano; para lo que queda debajo, añada la línea base o las alturas de la quilla</translation>
    </message>
    <message>
        <source>%1: left out “%2”, since it has no position, so the hull ends at the station before it; write its position there</source>
        <translation>%1: se omitió «%2», pues no tiene posición, así que el casco termina en la sección anterior; escriba ahí su posición</translation>
    </message>
    <message>
        <source>%1 is merged with another cell, so it is not clear whether its amount counts once or twice; give each row its own</source>
        <translation>%1 está combinada con otra celda, así que no está claro si su cantidad cuenta una o dos veces; dé a cada fila la suya</translation>
    </message>
    <message>
        <source>the workbook has a cell beyond what a sheet can hold</source>
        <translation>el libro tiene una celda fuera de lo que cabe en una hoja</translation>
    </message>
    <message>
        <source>the number in merged cells was taken for each of them: %1</source>
        <translation>el número de las celdas combinadas se tomó para cada una de ellas: %1</translation>
    </message>
    <message>
        <source>hidden rows were read like the others: %1</source>
        <translation>las filas ocultas se leyeron como las demás: %1</translation>
    </message>
    <message>
        <source>hidden columns were read like the others: %1</source>
        <translation>las columnas ocultas se leyeron como las demás: %1</translation>
    </message>
    <message>
        <source>%1 is for workbooks, and this is text</source>
        <translation>%1 es para libros, y esto es texto</translation>
    </message>
    <message>
        <source>the workbook has several possible sheets: choose from %1 with %2</source>
        <translation>podrían ser varias hojas: elija entre %1 con %2</translation>
    </message>
    <message>
        <source>%1: this table was added to the one before it, as part of one condition</source>
        <translation>%1: esta tabla se sumó a la anterior, como parte de una misma condición</translation>
    </message>
    <message>
        <source>%1: the rows before this were taken as part of every condition</source>
        <translation>%1: las filas anteriores se tomaron como parte de todas las condiciones</translation>
    </message>
    <message>
        <source>%1: left out “%2” as the sum of other rows; if it is a weight, write “weight” for it in a column “kind”</source>
        <translation>%1: se omitió «%2» por ser la suma de otras filas; si es un peso, escriba «weight» en una columna «kind»</translation>
    </message>
    <message>
        <source>%1: “%2” says %3, but no run of the rows next to it adds up to that</source>
        <translation>%1: «%2» dice %3, pero ninguna serie de filas contiguas suma eso</translation>
    </message>
    <message>
        <source>%1: “%2” could be a weight or the sum of other rows. If it is a sum, call it “Total” or leave it out with --loads-range; if not, write “weight” for it in a column “kind”</source>
        <translation>%1: «%2» podría ser un peso o la suma de otras filas. Si es una suma, llámela «Total» u omítala con --loads-range; si no, escriba «weight» en una columna «kind»</translation>
    </message>
    <message>
        <source>the sheet contains several conditions: %1. Choose one with --condition or --loads-range</source>
        <translation>la hoja contiene varias condiciones: %1. Elija una con --condition o --loads-range</translation>
    </message>
    <message>
        <source>there is no condition “%1”; the sheet has %2</source>
        <translation>no hay ninguna condición «%1»; la hoja tiene %2</translation>
    </message>
    <message>
        <source>only a project keeps the effectiveness of the hull&apos;s components; this file counts them in full</source>
        <translation>solo un proyecto conserva la eficacia de los componentes del casco; este archivo los cuenta enteros</translation>
    </message>
    <message>
        <source>the wind data of Copernicus Marine are historical, and do not cover a start in the future</source>
        <translation>el viento de Copernicus Marine es un registro, y no tiene nada para una salida en el futuro</translation>
    </message>
    <message>
        <source>%1: it has only the component “%2”; give the file of the other one too, for the same grid and times</source>
        <translation>%1: solo tiene la componente «%2»; indique también el archivo de la otra, para la misma malla y las mismas horas</translation>
    </message>
    <message>
        <source>its calendar is “julian”, but its dates were taken as ordinary ones, as ocean models mostly mean them; true Julian dates would be 13 days later</source>
        <translation>su calendario es «julian», pero sus fechas se tomaron como ordinarias, que es lo que suelen querer decir los modelos oceánicos; las fechas julianas verdaderas serían 13 días posteriores</translation>
    </message>
    <message>
        <source>“Deck an open boat” a no</source>
        <translation>un no en «Cubrir un bote abierto»</translation>
    </message>
    <message>
        <source>One of the loading conditions of a project, or of --loads</source>
        <translation>Una de las condiciones de carga de un proyecto, o de --loads</translation>
    </message>
    <message>
        <source>the first of %1 pages was read; choose another with --page</source>
        <translation>se leyó la primera de %1 páginas; elija otra con --page</translation>
    </message>
    <message>
        <source>The page of a TIFF or PDF file. A PDF is drawn at 300 dpi</source>
        <translation>De un TIFF, o de un PDF, que se dibuja a 300 ppp</translation>
    </message>
    <message>
        <source>For an open boat with a thin skin, count only the volume of the skin</source>
        <translation>De una embarcación abierta de forro delgado, hacer flotar solo el forro</translation>
    </message>
    <message>
        <source>the hull is far wider at its lowest waterline than at its highest; if the heights are measured downwards, give --heights-down</source>
        <translation>el casco es mucho más ancho en su línea de agua más baja que en la más alta; si las alturas se miden hacia abajo, indique --heights-down</translation>
    </message>
    <message>
        <source>the condition “%1” has no lightship, though another on the sheet has</source>
        <translation>la condición «%1» no tiene buque en rosca, aunque otra de la hoja sí</translation>
    </message>
    <message>
        <source>%1: “%2” repeats the figures of the row before it; both were counted</source>
        <translation>%1: «%2» repite las cifras de la fila anterior; se contaron las dos</translation>
    </message>
    <message>
        <source>the ship would be %1 long; if the file is in millimetres, give --unit mm</source>
        <translation>el buque mediría %1 de eslora; si el archivo está en milímetros, indique --unit mm</translation>
    </message>
    <message>
        <source>the ship would be %1 long; if the file is not in metres, give --unit ft, cm or mm</source>
        <translation>el buque mediría %1 de eslora; si el archivo no está en metros, indique --unit ft, cm o mm</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but the offsets give a breadth of %2; check the units, and that the table holds half-breadths</source>
        <translation>la hoja dice «%1», pero la cartilla da una manga de %2; compruebe las unidades y que la tabla contenga semimangas</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but the offsets give a depth of %2; check the heights, and that the table reaches the deck</source>
        <translation>la hoja dice «%1», pero la cartilla da un puntal de %2; compruebe las alturas y que la tabla llegue a la cubierta</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but at a draught of %2 the offsets give %3, or %4 in sea water</source>
        <translation>la hoja dice «%1», pero con un calado de %2 la cartilla da %3, o %4 en agua de mar</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n numbers were not used, from this one on</source>
        <translation>
            <numerusform>%1: no se usó este número (%n)</numerusform>
            <numerusform>%1: no se usaron %n números, a partir de este</numerusform>
        </translation>
    </message>
    <message>
        <source>the workbook has a password; save it without one</source>
        <translation>el libro tiene contraseña; guárdelo sin ella</translation>
    </message>
    <message>
        <source>this is an Office file, but not a workbook; save its table as xlsx or CSV</source>
        <translation>es un archivo de Office, pero no un libro; guarde su tabla como xlsx o CSV</translation>
    </message>
    <message>
        <source>the text is not Unicode, and was read as Windows-%1; that cannot change a digit</source>
        <translation>el texto no es Unicode y se leyó como Windows-%1; eso no puede cambiar ninguna cifra</translation>
    </message>
    <message>
        <source>“%1” at %2 and “%3” at %4 are two curves; remove one, or choose with --range</source>
        <translation>«%1» en %2 y «%3» en %4 son dos curvas; quite una o elija con --range</translation>
    </message>
    <message>
        <source>%1: the heel %2 is given twice; if the sheet holds several curves, choose one with --range</source>
        <translation>%1: la escora %2 aparece dos veces; si la hoja contiene varias curvas, elija una con --range</translation>
    </message>
    <message>
        <source>%1: beside this heading there is no column headed “mass”. For several conditions, give each its own rows, and name them in a column headed “condition”</source>
        <translation>%1: junto a este encabezado no hay ninguna columna «mass». Si hay varias condiciones, dé a cada una sus propias filas y nómbrelas en una columna «condition»</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.gz)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.gz)</translation>
    </message>
    <message>
        <source>%1; give --unit to change that</source>
        <translation>%1; indique --unit para cambiarlo</translation>
    </message>
    <message>
        <source>the sheet gives sixteenths of an inch; write its offsets in feet, inches and eighths, as in 2-8-6+</source>
        <translation>la hoja da dieciseisavos de pulgada; escriba la cartilla en pies, pulgadas y octavos, como 2-8-6+</translation>
    </message>
    <message>
        <source>the file says “%1”, but numbers without a unit of their own were read in %2</source>
        <translation>el archivo dice «%1», pero los números sin unidad propia se leyeron en %2</translation>
    </message>
    <message>
        <source>%1: a second table begins here; choose one with --range</source>
        <translation>%1: aquí empieza una segunda tabla; elija una con --range</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but its levers were taken as KN, for G at the keel</source>
        <translation>la hoja dice «%1», pero sus brazos se tomaron como KN, con G en la quilla</translation>
    </message>
    <message>
        <source>the sheet says “%1”, so its levers were taken as GZ for that KG, and converted to KN</source>
        <translation>la hoja dice «%1», así que sus brazos se tomaron como GZ para ese KG y se convirtieron en KN</translation>
    </message>
    <message>
        <source>the sheet says “%1”, but LCG must be measured forward from x = 0 of the hull. Convert the column if it is not, and remove those words</source>
        <translation>la hoja dice «%1», pero LCG debe medirse hacia proa desde x = 0 del casco. Convierta la columna si no es así y quite esas palabras</translation>
    </message>
    <message>
        <source>the table counts TCG to starboard; its sign was changed, since y is positive to port</source>
        <translation>la tabla mide TCG hacia estribor; se cambió su signo, pues y es positivo a babor</translation>
    </message>
    <message>
        <source>the file says “%1”, but a polar&apos;s winds and speeds must be in knots</source>
        <translation>el archivo dice «%1», pero los vientos y las velocidades de una polar deben estar en nudos</translation>
    </message>
    <message>
        <source>Stretches the hull along each axis. The draught, the tanks and the positions of the weights follow in proportion.</source>
        <translation>Estira el casco según cada eje. El calado, los tanques y las posiciones de los pesos cambian en proporción.</translation>
    </message>
    <message>
        <source>Scale the masses too</source>
        <translation>Escalar también las masas</translation>
    </message>
    <message>
        <source>Multiplies the lightship, the weights and a typed displacement by the change in volume</source>
        <translation>Multiplica el buque en rosca, los pesos y un desplazamiento escrito por el cambio de volumen</translation>
    </message>
    <message>
        <source>no --lpp was given, so the draughts are at x = %1, the middle of the hull</source>
        <translation>no se dio --lpp, así que los calados son en x = %1, el centro del casco</translation>
    </message>
    <message>
        <source>MCT is calculated from %1 and Lpp</source>
        <translation>MCT se calcula con %1 y Lpp</translation>
    </message>
    <message>
        <source>MCT is calculated from %1 and Lwl</source>
        <translation>MCT se calcula con %1 y Lwl</translation>
    </message>
    <message>
        <source>GMl</source>
        <translation>GMl</translation>
    </message>
    <message>
        <source>no --gyradius was given, so it was taken as %1, from the weather criterion&apos;s roll period</source>
        <translation>no se dio --gyradius, así que se tomó %1, según el periodo de balance del criterio meteorológico</translation>
    </message>
    <message>
        <source>To port</source>
        <translation>A babor</translation>
    </message>
    <message>
        <source>Over the ground</source>
        <translation>Sobre el fondo</translation>
    </message>
    <message>
        <source>the two ticks of an axis must have different values</source>
        <translation>las dos marcas de un eje deben tener valores distintos</translation>
    </message>
    <message>
        <source>the two ends of the scale bar must differ in place and in value</source>
        <translation>los dos extremos de la escala gráfica deben diferir en lugar y en valor</translation>
    </message>
    <message>
        <source>the scale bar must be level or upright</source>
        <translation>la escala gráfica debe ser horizontal o vertical</translation>
    </message>
    <message>
        <source>a value on a logarithmic axis must be above zero, not %1</source>
        <translation>un valor en un eje logarítmico debe ser mayor que cero, no %1</translation>
    </message>
    <message>
        <source>calibration needs two ticks on each axis, with their values</source>
        <translation>la calibración necesita dos marcas en cada eje, con sus valores</translation>
    </message>
    <message>
        <source>calibration needs both ends of the scale bar and one known point, with their values</source>
        <translation>la calibración necesita los dos extremos de la escala gráfica y un punto conocido, con sus valores</translation>
    </message>
    <message>
        <source>the tick labels cannot be read, because Tesseract 5 is not installed</source>
        <translation>no se pueden leer los rótulos de los ejes, porque Tesseract 5 no está instalado</translation>
    </message>
    <message>
        <source>the tick labels cannot be read, because Tesseract&apos;s English data is not installed</source>
        <translation>no se pueden leer los rótulos de los ejes, porque faltan los datos de inglés de Tesseract</translation>
    </message>
    <message>
        <source>the station at x = %1 lies outside the profile, which runs from %2 to %3; check the spacing, and where the aft perpendicular is</source>
        <translation>la sección en x = %1 queda fuera del perfil, que va de %2 a %3; revise la separación y la posición de la perpendicular de popa</translation>
    </message>
    <message>
        <source>the station at x = %1 reaches %2 below the profile</source>
        <translation>la sección en x = %1 llega %2 por debajo del perfil</translation>
    </message>
    <message>
        <source>no line joins these points: %1 % of the way has no ink of one colour. Give points on the line, and nearer to each other</source>
        <translation>ninguna línea une estos puntos: el %1 % del recorrido no tiene tinta de un mismo color. Indique puntos sobre la línea, y más próximos entre sí</translation>
    </message>
    <message>
        <source>the trace leaves the curve for the grid near pixel %1,%2. Give more points on the curve</source>
        <translation>el trazado deja la curva y sigue la cuadrícula cerca del píxel %1,%2. Indique más puntos de la curva</translation>
    </message>
    <message>
        <source>the trace turns sharply near pixel %1,%2; check it there</source>
        <translation>el trazado gira bruscamente cerca del píxel %1,%2; revíselo ahí</translation>
    </message>
    <message>
        <source>there is no line to follow at pixel %1,%2</source>
        <translation>no hay ninguna línea que seguir en el píxel %1,%2</translation>
    </message>
    <message>
        <source>“%1” has no heel yet; type it</source>
        <translation>«%1» aún no tiene escora; escríbala</translation>
    </message>
    <message>
        <source>the heel of a cross curve must be above 0° and at most 180°, not %1°</source>
        <translation>la escora de una curva KN debe ser mayor que 0° y no pasar de 180°, no %1°</translation>
    </message>
    <message>
        <source>there are two cross curves for %1°</source>
        <translation>hay dos curvas KN para %1°</translation>
    </message>
    <message>
        <source>“%1” and “%2” show the same quantity; change one under “Shows”</source>
        <translation>«%1» y «%2» muestran la misma magnitud; cambie una en «Muestra»</translation>
    </message>
    <message>
        <source>at %1, the hydrostatic curve gives a KM of %2, but the first cross curve gives about %3; check the scales and the KG</source>
        <translation>con %1, la curva hidrostática da un KM de %2, pero la primera curva KN da unos %3; revise las escalas y el KG</translation>
    </message>
    <message>
        <source>KN is smaller at %1° than at %2°; check the heels of the curves, and the KG that they were drawn for</source>
        <translation>KN es menor a %1° que a %2°; revise las escoras de las curvas y el KG para el que se trazaron</translation>
    </message>
    <message>
        <source>the traces for %1° and %2° run together at %3; check that each follows its own curve</source>
        <translation>los trazados de %1° y %2° se juntan en %3; compruebe que cada uno sigue su propia curva</translation>
    </message>
    <message>
        <source>the curve for %1° runs only from %2 to %3</source>
        <translation>la curva de %1° solo va de %2 a %3</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>a ship needs the cross curves of at least two heels</source>
        <translation>un buque necesita las curvas KN de al menos dos escoras</translation>
    </message>
    <message>
        <source>KM is drawn against the draught, so the curve of displacement is needed too</source>
        <translation>KM está dibujado frente al calado, así que también hace falta la curva de desplazamiento</translation>
    </message>
    <message>
        <source>“%1” falls as the draught rises, so it cannot be the displacement</source>
        <translation>«%1» baja al aumentar el calado, así que no puede ser el desplazamiento</translation>
    </message>
    <message>
        <source>the curves have no displacements in common; check their scales and units</source>
        <translation>las curvas no tienen desplazamientos en común; revise sus escalas y unidades</translation>
    </message>
    <message>
        <source>the table runs only from %1 to %2, which all the curves cover</source>
        <translation>la tabla solo va de %1 a %2, que es lo que cubren todas las curvas</translation>
    </message>
    <message>
        <source>the curve misses the origin by %1; the ship was assumed to have no list. Check the calibration</source>
        <translation>la curva pasa a %1 del origen; se supuso que el buque no tiene escora permanente. Revise la calibración</translation>
    </message>
    <message>
        <source>the curve ends at %1°; its x axis must be in degrees, not radians</source>
        <translation>la curva termina en %1°; su eje x debe estar en grados, no en radianes</translation>
    </message>
    <message>
        <source>± GZ</source>
        <translation>± GZ</translation>
    </message>
    <message>
        <source>± area</source>
        <translation>± área</translation>
    </message>
    <message>
        <source>the curve doubles back at %1 = %2, so it is not a function of %1</source>
        <translation>la curva retrocede en %1 = %2, así que no es una función de %1</translation>
    </message>
    <message>
        <source>the line has only one value of %1</source>
        <translation>la línea solo tiene un valor de %1</translation>
    </message>
    <message>
        <source>a step of %1 gives more than 10,000 rows</source>
        <translation>un paso de %1 da más de 10 000 filas</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>The integral of the curve from the first row</source>
        <translation>La integral de la curva desde la primera fila</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>The integral over the whole trace</source>
        <translation>La integral de todo el trazado</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>the hull would be upside down: its heights grow down the page, and it is widest at the bottom. Check the y values of the calibration points</source>
        <translation>el casco quedaría boca abajo: sus alturas crecen hacia el pie de la página, y es más ancho en el fondo. Revise los valores y de los puntos de calibración</translation>
    </message>
    <message>
        <source>the hull may be upside down; check that the y values of the calibration points grow towards the deck</source>
        <translation>el casco puede estar boca abajo; compruebe que los valores y de los puntos de calibración crecen hacia la cubierta</translation>
    </message>
    <message>
        <source>“%1” has no position yet; type its x, or the station spacing</source>
        <translation>«%1» aún no tiene posición; escriba su x, o la separación entre secciones</translation>
    </message>
    <message>
        <source>a draught of %1 is above the top of the hull, which is at %2</source>
        <translation>un calado de %1 queda por encima de lo más alto del casco, que está a %2</translation>
    </message>
    <message>
        <source>%1 %2 %3 is too near the limit for the scan to decide</source>
        <translation>%1 %2 %3 está demasiado cerca del límite para que la imagen lo decida</translation>
    </message>
    <message>
        <source>the outcome changes within the uncertainty of the scan</source>
        <translation>el resultado cambia dentro de la incertidumbre de la imagen</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>The colour of the line that is followed. Choose one if the trace takes the wrong line</source>
        <translation>El color de la línea que se sigue. Elija uno si el trazado toma la línea equivocada</translation>
    </message>
    <message>
        <source>The colour of the line that is clicked</source>
        <translation>El color de la línea en la que se hace clic</translation>
    </message>
    <message>
        <source>Colour %1</source>
        <translation>Color %1</translation>
    </message>
    <message>
        <source>Example: GZ curve</source>
        <translation>Ejemplo: curva GZ</translation>
    </message>
    <message>
        <source>Example: figure</source>
        <translation>Ejemplo: figura</translation>
    </message>
    <message>
        <source>Choose a page</source>
        <translation>Elegir una página</translation>
    </message>
    <message>
        <source>%1 has %2 pages.</source>
        <translation>%1 tiene %2 páginas.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Drawing the pages</source>
        <translation>Dibujando las páginas</translation>
    </message>
    <message>
        <source>Make hull from body plan</source>
        <translation>Crear el casco desde la caja de cuadernas</translation>
    </message>
    <message>
        <source>Make ship from cross curves</source>
        <translation>Crear el buque desde las curvas KN</translation>
    </message>
    <message>
        <source>Cross curves, drawn for KG %1</source>
        <translation>Curvas KN, trazadas para KG %1</translation>
    </message>
    <message>
        <source>The x axis is logarithmic.</source>
        <translation>El eje x es logarítmico.</translation>
    </message>
    <message>
        <source>The y axis is logarithmic.</source>
        <translation>El eje y es logarítmico.</translation>
    </message>
    <message>
        <source>Each ± comes from the width of the line and from the calibration. It does not include errors in the drawing itself.</source>
        <translation>Cada ± procede del grosor de la línea y de la calibración. No incluye los errores del propio dibujo.</translation>
    </message>
    <message>
        <source>the axes could not be read from the tick labels; give three points with --axis</source>
        <translation>no se pudieron leer los ejes a partir de sus rótulos; indique tres puntos con --axis</translation>
    </message>
    <message>
        <source>the axes were read from the tick labels: x from %1 to %2, and y from %3 to %4</source>
        <translation>los ejes se leyeron de sus rótulos: x de %1 a %2, e y de %3 a %4</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>the curve “%1” runs only from x = %2 to %3</source>
        <translation>la curva «%1» solo va de x = %2 a %3</translation>
    </message>
    <message>
        <source>give --through or --trace for a curve, or one --inside for a closed figure</source>
        <translation>indique --through o --trace para una curva, o un --inside para una figura cerrada</translation>
    </message>
    <message>
        <source>a stability curve is one line; for several, give --kind curve or --kind cross-curves</source>
        <translation>una curva de estabilidad es una sola línea; para varias, indique --kind curve o --kind cross-curves</translation>
    </message>
    <message>
        <source>each cross curve needs its heel: give --trace HEEL=PX,PY</source>
        <translation>cada curva KN necesita su escora: indique --trace ESCORA=PX,PY</translation>
    </message>
    <message>
        <source>--gm applies only to a stability curve</source>
        <translation>--gm solo se aplica a una curva de estabilidad</translation>
    </message>
    <message>
        <source>--kg applies only to cross curves</source>
        <translation>--kg solo se aplica a las curvas KN</translation>
    </message>
    <message>
        <source>--log needs --axis; tick labels that are read show their own scale</source>
        <translation>--log necesita --axis; los rótulos leídos muestran su propia escala</translation>
    </message>
    <message>
        <source>Trace a stability curve, cross curves, any other curve or a closed figure on an image</source>
        <translation>Trazar una curva de estabilidad, curvas KN, cualquier otra curva o una figura cerrada en una imagen</translation>
    </message>
    <message>
        <source>A pixel and its values. Give three or more that are not in a line. Without any, the axes are read from the tick labels</source>
        <translation>Un píxel y sus valores. Indique tres o más no alineados. Sin ninguno, los ejes se leen de sus rótulos</translation>
    </message>
    <message>
        <source>The axes that are logarithmic</source>
        <translation>Los ejes que son logarítmicos</translation>
    </message>
    <message>
        <source>What the lines are. The default is a stability curve</source>
        <translation>Qué son las líneas. Por defecto, una curva de estabilidad</translation>
    </message>
    <message>
        <source>One curve, by one or more pixels on it. The label of a cross curve is its heel</source>
        <translation>Una curva, por uno o más de sus píxeles. La etiqueta de una curva KN es su escora</translation>
    </message>
    <message>
        <source>“%1” is not a label and pixels, such as 30=324,456/609,503</source>
        <translation>«%1» no es una etiqueta con píxeles, como 30=324,456/609,503</translation>
    </message>
    <message>
        <source>The x values for the rows. The default is round steps</source>
        <translation>Los valores de x de las filas. Por defecto, pasos redondos</translation>
    </message>
    <message>
        <source>A pixel on the curve. One finds the whole curve; several, in order, guide it</source>
        <translation>Un píxel de la curva. Uno encuentra toda la curva; varios, en orden, la guían</translation>
    </message>
    <message>
        <source>The unit of the axis of GZ or KN. The default is m</source>
        <translation>La unidad del eje de GZ o KN. Por defecto, m</translation>
    </message>
    <message>
        <source>The KG that cross curves were drawn for. The default is 0, which gives KN</source>
        <translation>El KG para el que se trazaron las curvas. Por defecto 0, que da KN</translation>
    </message>
    <message>
        <source>the sheet has more than one scale, so its axes were not read; calibrate the one that you need</source>
        <translation>la hoja tiene más de una escala, así que no se leyeron sus ejes; calibre la que necesite</translation>
    </message>
    <message>
        <source>an axis seems to have a factor, “%1”, so the axes were not read; calibrate them with the true values</source>
        <translation>un eje parece tener un factor, «%1», así que no se leyeron los ejes; calíbrelos con los valores verdaderos</translation>
    </message>
    <message>
        <source>a trace lies outside the calibrated part of the image; check that the axes are its own</source>
        <translation>un trazado queda fuera de la parte calibrada de la imagen; compruebe que los ejes son los suyos</translation>
    </message>
    <message>
        <source>the curve is drawn only to port; calibrate it with its heels and its righting levers positive</source>
        <translation>la curva solo está dibujada a babor; calíbrela con las escoras y los brazos adrizantes positivos</translation>
    </message>
    <message>
        <source>the ship lists to port, so the maximum and the vanishing angle are for that side; the areas are to starboard</source>
        <translation>el buque está escorado a babor, así que el máximo y el ángulo de estabilidad nula son de esa banda; las áreas son a estribor</translation>
    </message>
    <message>
        <source>the station at x = %1 ends far below the next; check that it is traced to the deck edge</source>
        <translation>la sección en x = %1 termina muy por debajo de la siguiente; compruebe que está trazada hasta el borde de cubierta</translation>
    </message>
    <message>
        <source>the levers were read in %1; give --unit to change that</source>
        <translation>los brazos se leyeron en %1; indique --unit para cambiarlo</translation>
    </message>
    <message>
        <source>layers or bodies in a file</source>
        <translation>capas o cuerpos en un archivo</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>piezas</translation>
    </message>
    <message>
        <source>corners in an outline</source>
        <translation>vértices en un contorno</translation>
    </message>
    <message>
        <source>the bodies could not be joined where their surfaces almost coincide; move one a little</source>
        <translation>no se pudieron unir los cuerpos donde sus superficies casi coinciden; mueva un poco uno de ellos</translation>
    </message>
    <message numerus="yes">
        <source>closed %n openings of smaller bodies, where they meet a larger one</source>
        <translation>
            <numerusform>se cerró %n abertura de un cuerpo menor, donde toca a otro mayor</numerusform>
            <numerusform>se cerraron %n aberturas de cuerpos menores, donde tocan a otro mayor</numerusform>
        </translation>
    </message>
    <message>
        <source>cut off the surfaces at y = 0, which they ran past by up to %1</source>
        <translation>se recortaron las superficies en y = 0, que rebasaban hasta en %1</translation>
    </message>
    <message numerus="yes">
        <source>left out %n planes that are not joined to the hull</source>
        <translation>
            <numerusform>se omitió %n plano que no está unido al casco</numerusform>
            <numerusform>se omitieron %n planos que no están unidos al casco</numerusform>
        </translation>
    </message>
    <message>
        <source>cut off %1 of surface that ran past other surfaces</source>
        <translation>se recortaron %1 de superficie que rebasaba otras superficies</translation>
    </message>
    <message>
        <source>the deducted parts leave nothing of the hull</source>
        <translation>las piezas deducidas no dejan nada del casco</translation>
    </message>
    <message>
        <source>the hull is in separate pieces along its length</source>
        <translation>el casco está en trozos separados a lo largo de su eslora</translation>
    </message>
    <message>
        <source>the forward end must lie forward of the aft end</source>
        <translation>el extremo de proa debe quedar a proa del extremo de popa</translation>
    </message>
    <message>
        <source>the breadth must be above zero</source>
        <translation>la manga debe ser mayor que cero</translation>
    </message>
    <message>
        <source>the top must lie above the bottom</source>
        <translation>la parte superior debe quedar por encima de la inferior</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Caja</translation>
    </message>
    <message>
        <source>Outline in plan</source>
        <translation>Contorno en planta</translation>
    </message>
    <message>
        <source>Outline in profile</source>
        <translation>Contorno en perfil</translation>
    </message>
    <message>
        <source>Foil</source>
        <translation>Perfil hidrodinámico</translation>
    </message>
    <message>
        <source>Bulb</source>
        <translation>Bulbo</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Cilindro</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Buoyant</source>
        <translation>Estanca</translation>
    </message>
    <message>
        <source>Deducted</source>
        <translation>Deducida</translation>
    </message>
    <message>
        <source>Windage only</source>
        <translation>Solo viento</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Aft end</source>
        <translation>Extremo de popa</translation>
    </message>
    <message>
        <source>Forward end</source>
        <translation>Extremo de proa</translation>
    </message>
    <message>
        <source>the outline crosses itself near x = %1</source>
        <translation>el contorno se cruza a sí mismo cerca de x = %1</translation>
    </message>
    <message>
        <source>the outline needs three corners or more that enclose an area</source>
        <translation>el contorno necesita al menos tres vértices que encierren un área</translation>
    </message>
    <message>
        <source>the taper must lie between 0.01 and 1</source>
        <translation>el estrechamiento debe estar entre 0,01 y 1</translation>
    </message>
    <message>
        <source>Deckhouse</source>
        <translation>Caseta</translation>
    </message>
    <message>
        <source>Forecastle</source>
        <translation>Castillo</translation>
    </message>
    <message>
        <source>Coaming</source>
        <translation>Brazola</translation>
    </message>
    <message>
        <source>Skeg</source>
        <translation>Quillote</translation>
    </message>
    <message>
        <source>Keel</source>
        <translation>Quilla</translation>
    </message>
    <message>
        <source>Rudder</source>
        <translation>Timón</translation>
    </message>
    <message>
        <source>Cockpit</source>
        <translation>Bañera</translation>
    </message>
    <message>
        <source>Thruster tunnel</source>
        <translation>Túnel de hélice</translation>
    </message>
    <message>
        <source>Mast</source>
        <translation>Mástil</translation>
    </message>
    <message>
        <source>the hull stops at the waterline, z = %1, and the water rises over that</source>
        <translation>el casco termina en la flotación, z = %1, y el agua la sobrepasa</translation>
    </message>
    <message>
        <source>at a draught of %1 the figures are too low: %2</source>
        <translation>con un calado de %1 las cifras son demasiado bajas: %2</translation>
    </message>
    <message>
        <source>IGES and STEP need the program evolute-cad, which is missing; install Evolute again</source>
        <translation>IGES y STEP necesitan el programa evolute-cad, que falta; instale Evolute de nuevo</translation>
    </message>
    <message>
        <source>the CAD library made no progress for %1 seconds, and was stopped</source>
        <translation>la biblioteca de CAD no avanzó durante %1 segundos y se detuvo</translation>
    </message>
    <message>
        <source>no temporary folder could be made: %1</source>
        <translation>no se pudo crear una carpeta temporal: %1</translation>
    </message>
    <message>
        <source>the program evolute-cad did not start: %1</source>
        <translation>el programa evolute-cad no arrancó: %1</translation>
    </message>
    <message>
        <source>the CAD library crashed on this file</source>
        <translation>la biblioteca de CAD se cerró inesperadamente con este archivo</translation>
    </message>
    <message>
        <source>this is not a whole %1 file</source>
        <translation>este no es un archivo %1 completo</translation>
    </message>
    <message>
        <source>the CAD library failed: %1</source>
        <translation>la biblioteca de CAD falló: %1</translation>
    </message>
    <message>
        <source>Surface %1</source>
        <translation>Superficie %1</translation>
    </message>
    <message>
        <source>the file holds no surfaces that can be read; curves and points do not make a hull</source>
        <translation>el archivo no contiene superficies legibles; las curvas y los puntos no forman un casco</translation>
    </message>
    <message numerus="yes">
        <source>%n surfaces or other entities could not be read; check that no part of the hull is missing</source>
        <translation>
            <numerusform>no se pudo leer %n superficie u otra entidad; compruebe que no falte ninguna parte del casco</numerusform>
            <numerusform>no se pudieron leer %n superficies u otras entidades; compruebe que no falte ninguna parte del casco</numerusform>
        </translation>
    </message>
    <message>
        <source>the surfaces could be tessellated only to within %1 % of the volume</source>
        <translation>las superficies solo se pudieron teselar con un error del %1 % del volumen</translation>
    </message>
    <message>
        <source>this is a model of a recent DELFTship, which cannot be read here; export it from there as IGES, STL or offsets</source>
        <translation>este es un modelo de un DELFTship reciente, que no se puede leer aquí; expórtelo desde allí como IGES, STL o cartilla de trazado</translation>
    </message>
    <message>
        <source>the model is from a FREE!ship newer than 5.0; save it in an older format</source>
        <translation>el modelo es de un FREE!ship posterior al 5.0; guárdelo en un formato anterior</translation>
    </message>
    <message>
        <source>%1 should lie between %2 and %3</source>
        <translation>%1 debería estar entre %2 y %3</translation>
    </message>
    <message>
        <source>the model is damaged at line %1: %2</source>
        <translation>el modelo está dañado en la línea %1: %2</translation>
    </message>
    <message>
        <source>the model is damaged at byte %1: %2</source>
        <translation>el modelo está dañado en el byte %1: %2</translation>
    </message>
    <message>
        <source>the file is cut short</source>
        <translation>el archivo está truncado</translation>
    </message>
    <message>
        <source>the file holds no surfaces</source>
        <translation>el archivo no contiene superficies</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Capa %1</translation>
    </message>
    <message>
        <source>FREE!ship measures draughts from the lowest point of the hull, which is not at z = 0 in this model; --baseline keel does the same here</source>
        <translation>FREE!ship mide los calados desde el punto más bajo del casco, que en este modelo no está en z = 0; --baseline keel hace lo mismo aquí</translation>
    </message>
    <message>
        <source>FREE!ship multiplies this model&apos;s volume by %1 for appendages; that factor is not used here</source>
        <translation>FREE!ship multiplica el volumen de este modelo por %1 por los apéndices; ese factor no se usa aquí</translation>
    </message>
    <message>
        <source>the model gives the density of the water as %1, which is not used here</source>
        <translation>el modelo da %1 como densidad del agua, que no se usa aquí</translation>
    </message>
    <message>
        <source>export the hull from there as STEP, IGES, STL or OBJ</source>
        <translation>exporte el casco desde allí como STEP, IGES, STL u OBJ</translation>
    </message>
    <message>
        <source>export its offsets from there as text, or its surface as IGES, STL or OBJ</source>
        <translation>exporte desde allí su cartilla de trazado como texto, o su superficie como IGES, STL u OBJ</translation>
    </message>
    <message>
        <source>open it in a CAD program, and export the hull as STEP, IGES, STL or OBJ</source>
        <translation>ábralo en un programa de CAD y exporte el casco como STEP, IGES, STL u OBJ</translation>
    </message>
    <message>
        <source>the file gives two different units; convert it by itself first</source>
        <translation>el archivo da dos unidades distintas; conviértalo antes por separado</translation>
    </message>
    <message>
        <source>Body %1</source>
        <translation>Cuerpo %1</translation>
    </message>
    <message>
        <source>only meshes and CAD models can be joined into one ship; give any other file by itself</source>
        <translation>solo las mallas y los modelos de CAD se pueden unir en un buque; indique cualquier otro archivo por separado</translation>
    </message>
    <message>
        <source>the file gives its unit both as %1 and as %2, so the ship is %3 or %4 long</source>
        <translation>el archivo da su unidad como %1 y como %2, así que el buque mide %3 o %4 de eslora</translation>
    </message>
    <message>
        <source>%1; give --unit to say which</source>
        <translation>%1; indique cuál con --unit</translation>
    </message>
    <message>
        <source>%1; it is read in %2 unless you give --unit</source>
        <translation>%1; se lee en %2 salvo que indique --unit</translation>
    </message>
    <message>
        <source>no layer is taken; choose with --layers from %1</source>
        <translation>no se toma ninguna capa; elija con --layers entre %1</translation>
    </message>
    <message>
        <source>left out what the file marks as hidden or as not for hydrostatics: %1. To change that, use --layers</source>
        <translation>se omitió lo que el archivo marca como oculto o ajeno a la hidrostática: %1. Para cambiarlo, use --layers</translation>
    </message>
    <message>
        <source>Attached bodies</source>
        <translation>Cuerpos adosados</translation>
    </message>
    <message>
        <source>the hull has a flat top at the file&apos;s z = 0, which is taken as a watertight deck; if it is the waterline, give --top waterline</source>
        <translation>el casco tiene una tapa plana en z = 0 del archivo, que se toma como cubierta estanca; si es la flotación, indique --top waterline</translation>
    </message>
    <message>
        <source>the hull stops at the waterline, so GZ is given only at lesser draughts, and only until the water reaches its top; if that is a watertight deck, give --top deck</source>
        <translation>el casco termina en la flotación, así que solo se da GZ con calados menores, y solo hasta que el agua alcanza su borde; si es una cubierta estanca, indique --top deck</translation>
    </message>
    <message>
        <source>the hull is much broader at the forward end than at the aft end; if its bow points the other way, give --forward -x</source>
        <translation>el casco es mucho más ancho en el extremo de proa que en el de popa; si la proa apunta al otro lado, indique --forward -x</translation>
    </message>
    <message>
        <source>there is no layer “%1”; the file has %2</source>
        <translation>no hay ninguna capa «%1»; el archivo tiene %2</translation>
    </message>
    <message>
        <source>%1. If that is a fitting, leave it out with --layers; the file has %2</source>
        <translation>%1. Si es un accesorio, omítalo con --layers; el archivo tiene %2</translation>
    </message>
    <message>
        <source>took these as watertight parts beside the hull, and counted what overlaps once: %1</source>
        <translation>se tomaron como piezas estancas junto al casco, contando una sola vez lo que se solapa: %1</translation>
    </message>
    <message>
        <source>the file ends before %1</source>
        <translation>el archivo termina antes de %1</translation>
    </message>
    <message>
        <source>this line should hold %1</source>
        <translation>esta línea debería contener %1</translation>
    </message>
    <message>
        <source>a symmetry flag must be 0 or 1, not %1</source>
        <translation>un indicador de simetría debe ser 0 o 1, no %1</translation>
    </message>
    <message>
        <source>the file says that it holds one side of %1 = 0, but it has panels on both; correct its symmetry flag</source>
        <translation>el archivo dice contener un solo lado de %1 = 0, pero tiene paneles en ambos; corrija su indicador de simetría</translation>
    </message>
    <message>
        <source>the length scale and gravity</source>
        <translation>la escala de longitud y la gravedad</translation>
    </message>
    <message>
        <source>the two symmetry flags</source>
        <translation>los dos indicadores de simetría</translation>
    </message>
    <message>
        <source>the number of panels</source>
        <translation>la cantidad de paneles</translation>
    </message>
    <message>
        <source>this is a higher-order geometry; export it as low-order panels</source>
        <translation>esta es una geometría de orden superior; expórtela como paneles de orden bajo</translation>
    </message>
    <message>
        <source>the file announces %1 panels, but holds only %2</source>
        <translation>el archivo anuncia %1 paneles, pero solo contiene %2</translation>
    </message>
    <message numerus="yes">
        <source>left out %n numbers after the last of the announced panels</source>
        <translation>
            <numerusform>se omitió %n número tras el último de los paneles anunciados</numerusform>
            <numerusform>se omitieron %n números tras el último de los paneles anunciados</numerusform>
        </translation>
    </message>
    <message>
        <source>the file gives gravity as %1, which does not tell its unit of length; metres are used unless you give --unit</source>
        <translation>el archivo da %1 como gravedad, lo que no revela su unidad de longitud; se usan metros salvo que indique --unit</translation>
    </message>
    <message>
        <source>a 2 and the symmetry flag</source>
        <translation>un 2 y el indicador de simetría</translation>
    </message>
    <message>
        <source>a node&apos;s number, x, y and z</source>
        <translation>un número de nodo, x, y y z</translation>
    </message>
    <message>
        <source>node %1 should come next, not %2</source>
        <translation>debería seguir el nodo %1, no el %2</translation>
    </message>
    <message>
        <source>a panel&apos;s four nodes, or the zeros that end the list</source>
        <translation>los cuatro nodos de un panel, o los ceros que cierran la lista</translation>
    </message>
    <message>
        <source>the hull is clear of the water</source>
        <translation>el casco está fuera del agua</translation>
    </message>
    <message>
        <source>this is not a PLY file: it does not begin with “ply”</source>
        <translation>este no es un archivo PLY: no empieza por «ply»</translation>
    </message>
    <message>
        <source>the header names no known format</source>
        <translation>la cabecera no nombra ningún formato conocido</translation>
    </message>
    <message>
        <source>“%1” is not a type of number</source>
        <translation>«%1» no es un tipo de número</translation>
    </message>
    <message>
        <source>vertex %1 does not have three usable coordinates</source>
        <translation>el vértice %1 no tiene tres coordenadas utilizables</translation>
    </message>
    <message>
        <source>the file has no faces; a cloud of points must be meshed first</source>
        <translation>el archivo no tiene caras; una nube de puntos debe mallarse antes</translation>
    </message>
    <message>
        <source>face %1 does not name three or more of the %2 vertices</source>
        <translation>la cara %1 no nombra tres o más de los %2 vértices</translation>
    </message>
    <message>
        <source>a transform needs 12 numbers</source>
        <translation>una transformación necesita 12 números</translation>
    </message>
    <message>
        <source>“%1” is not a unit of length</source>
        <translation>«%1» no es una unidad de longitud</translation>
    </message>
    <message>
        <source>a triangle names a vertex that the object does not have</source>
        <translation>un triángulo nombra un vértice que el objeto no tiene</translation>
    </message>
    <message>
        <source>the package lacks its model, %1</source>
        <translation>al paquete le falta su modelo, %1</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, línea %2</translation>
    </message>
    <message>
        <source>the package lacks object %1</source>
        <translation>al paquete le falta el objeto %1</translation>
    </message>
    <message>
        <source>object %1 is a component of itself</source>
        <translation>el objeto %1 es componente de sí mismo</translation>
    </message>
    <message>
        <source>this is not a 3MF package</source>
        <translation>este no es un paquete 3MF</translation>
    </message>
    <message>
        <source>the file is damaged or cut short</source>
        <translation>el archivo está dañado o truncado</translation>
    </message>
    <message>
        <source>the file is damaged in %1</source>
        <translation>el archivo está dañado en %1</translation>
    </message>
    <message>
        <source>Wheelhouse</source>
        <translation>Puente</translation>
    </message>
    <message>
        <source>Coachroof</source>
        <translation>Tambucho</translation>
    </message>
    <message>
        <source>the surfaces of “%1” enclose a volume that differs by %2 %</source>
        <translation>las superficies de «%1» encierran un volumen que difiere en un %2 %</translation>
    </message>
    <message>
        <source>no surfaces can be fitted to “%1”: %2. Export the ship as STL or OBJ</source>
        <translation>no se pueden ajustar superficies a «%1»: %2. Exporte el buque como STL u OBJ</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Casco</translation>
    </message>
    <message>
        <source>each part is a body of its own, which overlaps the hull; another program must unite them, and subtract those that are named as deducted</source>
        <translation>cada pieza es un cuerpo aparte, que se solapa con el casco; otro programa debe unirlos y restar los que llevan «deducted» en el nombre</translation>
    </message>
    <message>
        <source>the panels are those under water at a draught of %1, a heel of %2° and a trim of %3°</source>
        <translation>los paneles son los sumergidos con un calado de %1, una escora de %2° y un asiento de %3°</translation>
    </message>
    <message>
        <source>the hull stops at the waterline, but in this file its top looks like a deck</source>
        <translation>el casco termina en la flotación, pero en este archivo su tapa parece una cubierta</translation>
    </message>
    <message>
        <source>a table of offsets holds the hull without its parts</source>
        <translation>una cartilla de trazado contiene el casco sin sus piezas</translation>
    </message>
    <message>
        <source>the extension must name a format: .evolute, .csv, .xlsx, .stl, .obj, .igs, .stp, .gf, .gdf, .dxf, .svg or .pdf</source>
        <translation>la extensión debe nombrar un formato: .evolute, .csv, .xlsx, .stl, .obj, .igs, .stp, .gf, .gdf, .dxf, .svg o .pdf</translation>
    </message>
    <message>
        <source>%1: length %2, breadth %3, depth %4, draught %5</source>
        <translation>%1: eslora %2, manga %3, puntal %4, calado %5</translation>
    </message>
    <message>
        <source>DWL</source>
        <translation>LF</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>WL %1</source>
        <translation>LA %1</translation>
    </message>
    <message>
        <source>B %1</source>
        <translation>L %1</translation>
    </message>
    <message>
        <source>CL</source>
        <translation>LC</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Half-breadth plan</source>
        <translation>Líneas de agua</translation>
    </message>
    <message>
        <source>Moulded breadth</source>
        <translation>Manga de trazado</translation>
    </message>
    <message>
        <source>Moulded depth</source>
        <translation>Puntal de trazado</translation>
    </message>
    <message>
        <source>Block coefficient</source>
        <translation>Coeficiente de bloque</translation>
    </message>
    <message>
        <source>Station spacing</source>
        <translation>Clara entre secciones</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>1:%1 on A3</source>
        <translation>1:%1 en A3</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>the hull stops at the waterline, z = %1, so it has no GZ at a draught of %2; that needs the hull up to its deck</source>
        <translation>el casco termina en la flotación, z = %1, así que no tiene GZ con un calado de %2; para eso hace falta el casco hasta la cubierta</translation>
    </message>
    <message>
        <source>%1 at %2° of heel</source>
        <translation>%1 con %2° de escora</translation>
    </message>
    <message>
        <source>The hull stops at the waterline</source>
        <translation>El casco termina en la flotación</translation>
    </message>
    <message>
        <source>Its flat top is no deck, so GZ is given only until the water reaches it</source>
        <translation>Su tapa plana no es una cubierta, así que solo se da GZ hasta que el agua la alcanza</translation>
    </message>
    <message>
        <source>“Layers and bodies”</source>
        <translation>«Capas y cuerpos»</translation>
    </message>
    <message>
        <source>the top as “a deck”</source>
        <translation>la tapa como «una cubierta»</translation>
    </message>
    <message>
        <source>the top as “the waterline”</source>
        <translation>la tapa como «la flotación»</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Añadir una pieza</translation>
    </message>
    <message>
        <source>Meshes and CAD models (%1)</source>
        <translation>Mallas y modelos de CAD (%1)</translation>
    </message>
    <message>
        <source>Reading the part</source>
        <translation>Leyendo la pieza</translation>
    </message>
    <message>
        <source>%1 is not a mesh</source>
        <translation>%1 no es una malla</translation>
    </message>
    <message>
        <source>The file to write: .evolute; offsets as .csv or .xlsx; the surface as .stl, .obj, .igs, .stp or .gf; the wetted hull as .gdf; the lines plan as .dxf, .svg or .pdf</source>
        <translation>El archivo que se escribe: .evolute; la cartilla como .csv o .xlsx; la superficie como .stl, .obj, .igs, .stp o .gf; la carena como .gdf; el plano de formas como .dxf, .svg o .pdf</translation>
    </message>
    <message>
        <source>The design draught, at which a .gdf file is cut at level keel. Without it, a project floats in its own condition</source>
        <translation>El calado de proyecto, al que se corta un archivo .gdf en aguas iguales. Sin él, un proyecto flota en su propia condición</translation>
    </message>
    <message>
        <source>A project, a table of offsets, meshes, CAD models, or a table of KN or GZ</source>
        <translation>Un proyecto, una cartilla de trazado, mallas, modelos de CAD o una tabla de KN o GZ</translation>
    </message>
    <message>
        <source>A project, a table of offsets, a GHS file, or one or more meshes or CAD models</source>
        <translation>Un proyecto, una cartilla de trazado, un archivo GHS, o una o más mallas o modelos de CAD</translation>
    </message>
    <message>
        <source>The layers or bodies to take, by name or number, such as hull,deck</source>
        <translation>Las capas o cuerpos que se toman, por nombre o número, como hull,deck</translation>
    </message>
    <message>
        <source>Whether the top of the mesh is a watertight deck, or the waterline at which it stops</source>
        <translation>Si la tapa de la malla es una cubierta estanca o la flotación en la que termina</translation>
    </message>
    <message>
        <source>this is not a FREE!ship model; if it is from DELFTship, export it from there as IGES, STL or offsets</source>
        <translation>este no es un modelo de FREE!ship; si es de DELFTship, expórtelo desde allí como IGES, STL o cartilla de trazado</translation>
    </message>
    <message>
        <source>a scan with a logarithmic axis is no lines plan</source>
        <translation>un escaneo con un eje logarítmico no es un plano de formas</translation>
    </message>
    <message>
        <source>these points cannot make up for the change in displacement; select more of the hull under water, or let the displacement change</source>
        <translation>estos puntos no pueden compensar el cambio de desplazamiento; seleccione más obra viva o permita que cambie el desplazamiento</translation>
    </message>
    <message>
        <source>that would make the hull cross itself</source>
        <translation>eso haría que el casco se cortara a sí mismo</translation>
    </message>
    <message>
        <source>a chine must lie between the keel and the sheer</source>
        <translation>un codillo debe quedar entre la quilla y el arrufo</translation>
    </message>
    <message>
        <source>there is no room for a chine between these lines</source>
        <translation>no hay sitio para un codillo entre estas líneas</translation>
    </message>
    <message>
        <source>only a chine can be removed</source>
        <translation>solo se puede quitar un codillo</translation>
    </message>
    <message>
        <source>a smooth line through these handles would make the hull cross itself; add a handle where the line bends sharply</source>
        <translation>una línea suave por estos tiradores haría que el casco se cortara a sí mismo; añada un tirador donde la línea se curva mucho</translation>
    </message>
    <message>
        <source>Chine</source>
        <translation>Codillo</translation>
    </message>
    <message>
        <source>Chine %1</source>
        <translation>Codillo %1</translation>
    </message>
    <message>
        <source>Keel and stem</source>
        <translation>Quilla y roda</translation>
    </message>
    <message>
        <source>Sheer</source>
        <translation>Arrufo</translation>
    </message>
    <message>
        <source>Deadrise</source>
        <translation>Astilla muerta</translation>
    </message>
    <message>
        <source>Flare</source>
        <translation>Abanico</translation>
    </message>
    <message>
        <source>Bilge radius</source>
        <translation>Radio de pantoque</translation>
    </message>
    <message>
        <source>the station at x = %1 does not have this figure</source>
        <translation>la sección en x = %1 no tiene este valor</translation>
    </message>
    <message>
        <source>that is out of reach at x = %1, where the nearest possible is %2</source>
        <translation>eso no se puede alcanzar en x = %1, donde lo más próximo es %2</translation>
    </message>
    <message>
        <source>the rake of the transom must lie between −70° and 70°</source>
        <translation>la inclinación del espejo debe estar entre −70° y 70°</translation>
    </message>
    <message>
        <source>with a rake of %1° the transom would reach forward of amidships</source>
        <translation>con una inclinación de %1° el espejo llegaría a proa de la sección media</translation>
    </message>
    <message>
        <source>the draught must lie between the keel, at %1, and the deck edge, at %2</source>
        <translation>el calado debe estar entre la quilla, a %1, y el borde de cubierta, a %2</translation>
    </message>
    <message>
        <source>the hull has no %1 at this draught</source>
        <translation>el casco no tiene %1 a este calado</translation>
    </message>
    <message>
        <source>the target for %1 must be above zero</source>
        <translation>el objetivo de %1 debe ser mayor que cero</translation>
    </message>
    <message>
        <source>%1 %2 in place of %3</source>
        <translation>%1 %2 en lugar de %3</translation>
    </message>
    <message>
        <source>the targets are out of reach at this breadth; the nearest hull has %1</source>
        <translation>los objetivos no se alcanzan con esta manga; el casco más próximo tiene %1</translation>
    </message>
    <message>
        <source>the targets are out of reach; the nearest hull has %1</source>
        <translation>los objetivos no se alcanzan; el casco más próximo tiene %1</translation>
    </message>
    <message>
        <source>Wells</source>
        <translation>Pozos</translation>
    </message>
    <message>
        <source>deducted these parts from the hull: %1</source>
        <translation>se descontaron estas piezas del casco: %1</translation>
    </message>
    <message>
        <source>Depth from the keel</source>
        <translation>Puntal desde la quilla</translation>
    </message>
    <message>
        <source>Draught from the keel</source>
        <translation>Calado desde la quilla</translation>
    </message>
    <message>
        <source>a list in which just one variant has no hull of its own</source>
        <translation>una lista en la que solo una variante carece de casco propio</translation>
    </message>
    <message>
        <source>this type of hull has no chine that ends on the stem</source>
        <translation>este tipo de casco no tiene un codillo que termine en la roda</translation>
    </message>
    <message>
        <source>Sheer at the bow</source>
        <translation>Arrufo a proa</translation>
    </message>
    <message>
        <source>How much higher the sheer is at the bow than amidships</source>
        <translation>Cuánto más alta está la línea de cubierta a proa que en la sección media</translation>
    </message>
    <message>
        <source>Transom rake</source>
        <translation>Inclinación del espejo</translation>
    </message>
    <message>
        <source>From the vertical; positive if the top of the transom is further aft than its foot</source>
        <translation>Desde la vertical; positiva si el canto alto del espejo está más a popa que su pie</translation>
    </message>
    <message>
        <source>Chine at the stem</source>
        <translation>Codillo en la roda</translation>
    </message>
    <message>
        <source>The height above the baseline at which the chine meets the stem</source>
        <translation>La altura sobre la línea base a la que el codillo llega a la roda</translation>
    </message>
    <message>
        <source>a variant needs a name</source>
        <translation>una variante necesita un nombre</translation>
    </message>
    <message>
        <source>there is already a variant named “%1”</source>
        <translation>ya existe una variante llamada «%1»</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <translation>Variante %1</translation>
    </message>
    <message>
        <source>“%1” has no margin to improve: %2</source>
        <translation>«%1» no tiene un margen que mejorar: %2</translation>
    </message>
    <message>
        <source>GZ is still rising where the curve ends, so the true maximum is greater than that given</source>
        <translation>GZ sigue creciendo donde termina la curva, así que el máximo real es mayor que el indicado</translation>
    </message>
    <message>
        <source>Where volume helps: %1</source>
        <translation>Dónde ayuda el volumen: %1</translation>
    </message>
    <message>
        <source>Shaded</source>
        <translation>Sombreado</translation>
    </message>
    <message>
        <source>Zebra stripes</source>
        <translation>Franjas de cebra</translation>
    </message>
    <message>
        <source>Gaussian curvature</source>
        <translation>Curvatura gaussiana</translation>
    </message>
    <message>
        <source>GZ at the marked heel</source>
        <translation>GZ a la escora marcada</translation>
    </message>
    <message>
        <source>On a fair surface the stripes run without a kink.</source>
        <translation>En una superficie alisada las franjas no tienen quiebros.</translation>
    </message>
    <message>
        <source>A flat plate bends only to the pale areas.</source>
        <translation>Una plancha plana solo se adapta a las zonas claras.</translation>
    </message>
    <message>
        <source>Saddle %1</source>
        <translation>Silla %1</translation>
    </message>
    <message>
        <source>Dome %1</source>
        <translation>Cúpula %1</translation>
    </message>
    <message>
        <source>GZ at %1</source>
        <translation>GZ a %1</translation>
    </message>
    <message>
        <source>the margin</source>
        <translation>el margen</translation>
    </message>
    <message>
        <source>No bulge changes %1.</source>
        <translation>Ningún abultamiento cambia %1.</translation>
    </message>
    <message>
        <source>What a bulge of 1 %1 adds to %2</source>
        <translation>Cuánto aumenta %2 con un abultamiento de 1 %1</translation>
    </message>
    <message>
        <source>Smooths the offsets round the stations and along the hull. Knuckles stay sharp.</source>
        <translation>Alisa los puntos a lo largo de las secciones y del casco. Los codillos siguen vivos.</translation>
    </message>
    <message numerus="yes">
        <source>%n selected points</source>
        <translation>
            <numerusform>%n punto seleccionado</numerusform>
            <numerusform>%n puntos seleccionados</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole hull</source>
        <translation>Todo el casco</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Sección %1</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Keep the displacement at the design draught</source>
        <translation>Mantener el desplazamiento al calado de proyecto</translation>
    </message>
    <message>
        <source>Move the points</source>
        <translation>Mover los puntos</translation>
    </message>
    <message>
        <source>Type the new place of point %1 on station %2. Other selected points move as far, and a soft drag takes the neighbours along.</source>
        <translation>Escriba la nueva posición del punto %1 de la sección %2. Los demás puntos seleccionados se mueven lo mismo, y el arrastre suave lleva consigo a los vecinos.</translation>
    </message>
    <message>
        <source>the locks cannot hold through that move: %1</source>
        <translation>los bloqueos no se pueden mantener con ese movimiento: %1</translation>
    </message>
    <message>
        <source>The move stopped where the hull would cross itself, the centreline or the next handle.</source>
        <translation>El movimiento se detuvo donde el casco se cortaría a sí mismo o cruzaría la crujía o el tirador siguiente.</translation>
    </message>
    <message>
        <source>The scan “%1” cannot be shown: %2.</source>
        <translation>No se puede mostrar el escaneo «%1»: %2.</translation>
    </message>
    <message>
        <source>Scan behind a view</source>
        <translation>Escaneo de fondo en una vista</translation>
    </message>
    <message>
        <source>The project has no scan. Open a lines plan on the Digitizer page and calibrate it first.</source>
        <translation>El proyecto no tiene ningún escaneo. Abra antes un plano de formas en el Digitalizador y calíbrelo.</translation>
    </message>
    <message>
        <source>Lays a calibrated scan from the Digitizer behind a view. One sheet can serve all three views, each with its own origin.</source>
        <translation>Pone un escaneo calibrado del Digitalizador detrás de una vista. Una hoja puede servir para las tres vistas, cada una con su origen.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Escaneo</translation>
    </message>
    <message>
        <source>Where the zero of this view lies on the axes of the scan&apos;s calibration</source>
        <translation>Dónde está el cero de esta vista en los ejes de la calibración del escaneo</translation>
    </message>
    <message>
        <source>Origin, horizontal</source>
        <translation>Origen, horizontal</translation>
    </message>
    <message>
        <source>Origin, vertical</source>
        <translation>Origen, vertical</translation>
    </message>
    <message>
        <source>Mirror left and right</source>
        <translation>Invertir izquierda y derecha</translation>
    </message>
    <message>
        <source>Mirror top and bottom</source>
        <translation>Invertir arriba y abajo</translation>
    </message>
    <message>
        <source>The stern is cut off by a transom with a rake of %1. The offsets run on to the first station.</source>
        <translation>La popa está cortada por un espejo con una inclinación de %1. La cartilla continúa hasta la primera sección.</translation>
    </message>
    <message>
        <source>Drawing the lines</source>
        <translation>Dibujando las formas</translation>
    </message>
    <message>
        <source>Between perpendiculars</source>
        <translation>Entre perpendiculares</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Length is measured</source>
        <translation>La eslora se mide</translation>
    </message>
    <message>
        <source>any</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>Dimensions that you have not typed follow the length in proportion.</source>
        <translation>Las dimensiones que no haya escrito siguen a la eslora en proporción.</translation>
    </message>
    <message>
        <source>Change a hull as little as will meet targets</source>
        <translation>Cambiar un casco lo mínimo para cumplir unos objetivos</translation>
    </message>
    <message>
        <source>At which the targets hold. The default is a project&apos;s design draught</source>
        <translation>Al que se cumplen los objetivos. Por defecto es el calado de proyecto de un archivo de proyecto</translation>
    </message>
    <message>
        <source>Leave the greatest breadth as it is</source>
        <translation>Dejar la manga máxima como está</translation>
    </message>
    <message>
        <source>give a target: --displacement, --lcb, --cp or --kmt</source>
        <translation>indique un objetivo: --displacement, --lcb, --cp o --kmt</translation>
    </message>
    <message>
        <source>give --draft, at which the targets are to hold</source>
        <translation>indique --draft, al que deben cumplirse los objetivos</translation>
    </message>
    <message>
        <source>Target: the displacement at that draught</source>
        <translation>Objetivo: el desplazamiento a ese calado</translation>
    </message>
    <message>
        <source>Target: the longitudinal centre of buoyancy, forward of x = 0</source>
        <translation>Objetivo: el centro longitudinal de carena, a proa de x = 0</translation>
    </message>
    <message>
        <source>Target: the prismatic coefficient</source>
        <translation>Objetivo: el coeficiente prismático</translation>
    </message>
    <message>
        <source>Target: the height of the transverse metacentre above the baseline</source>
        <translation>Objetivo: la altura del metacentro transversal sobre la línea base</translation>
    </message>
    <message>
        <source>To hold what is locked, the rest of the hull moved by up to %1.</source>
        <translation>Para mantener lo bloqueado, el resto del casco se movió hasta %1.</translation>
    </message>
    <message>
        <source>the displacement has changed from %1 to %2; give --displacement to hold it</source>
        <translation>el desplazamiento ha cambiado de %1 a %2; indique --displacement para mantenerlo</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>A la derecha</translation>
    </message>
    <message>
        <source>Forward of midships</source>
        <translation>A proa de la maestra</translation>
    </message>
    <message>
        <source>Bulkheads</source>
        <translation>Mamparos</translation>
    </message>
    <message>
        <source>Tank breadth</source>
        <translation>Manga del tanque</translation>
    </message>
    <message>
        <source>Tank length</source>
        <translation>Eslora del tanque</translation>
    </message>
    <message>
        <source>Derrick head</source>
        <translation>Penol</translation>
    </message>
    <message>
        <source>Rope</source>
        <translation>Cable</translation>
    </message>
    <message>
        <source>Compartment length</source>
        <translation>Eslora inundada</translation>
    </message>
    <message>
        <source>Ballast height</source>
        <translation>Altura del lastre</translation>
    </message>
    <message>
        <source>Wind lever</source>
        <translation>Brazo del viento</translation>
    </message>
    <message>
        <source>Steady heel</source>
        <translation>Escora permanente</translation>
    </message>
    <message>
        <source>Heel in the gust</source>
        <translation>Escora en la racha</translation>
    </message>
    <message>
        <source>Area a</source>
        <translation>Área a</translation>
    </message>
    <message>
        <source>Area b</source>
        <translation>Área b</translation>
    </message>
    <message>
        <source>The gust capsizes the barge.</source>
        <translation>La racha hace zozobrar la gabarra.</translation>
    </message>
    <message>
        <source>Even a steady wind capsizes the barge.</source>
        <translation>Hasta un viento constante hace zozobrar la gabarra.</translation>
    </message>
    <message>
        <source>Heeling moment</source>
        <translation>Momento escorante</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Desviación</translation>
    </message>
    <message>
        <source>GM₀ measured</source>
        <translation>GM₀ medido</translation>
    </message>
    <message>
        <source>KG measured</source>
        <translation>KG medido</translation>
    </message>
    <message>
        <source>From form</source>
        <translation>De formas</translation>
    </message>
    <message>
        <source>From weight</source>
        <translation>De pesos</translation>
    </message>
    <message>
        <source>With the liquid frozen</source>
        <translation>Con el líquido congelado</translation>
    </message>
    <message>
        <source>Without the weight</source>
        <translation>Sin el peso</translation>
    </message>
    <message>
        <source>With the weight amidships on deck</source>
        <translation>Con el peso en cubierta, en crujía</translation>
    </message>
    <message>
        <source>the tank is longer than the barge</source>
        <translation>el tanque es más largo que la gabarra</translation>
    </message>
    <message>
        <source>the liquid weighs more than the barge displaces at this draught</source>
        <translation>el líquido pesa más de lo que desplaza la gabarra a este calado</translation>
    </message>
    <message>
        <source>the barge sinks</source>
        <translation>la gabarra se hunde</translation>
    </message>
    <message>
        <source>the weight is more than the barge displaces at this draught</source>
        <translation>el peso es mayor que lo que desplaza la gabarra a este calado</translation>
    </message>
    <message>
        <source>The barge capsizes.</source>
        <translation>La gabarra zozobra.</translation>
    </message>
    <message>
        <source>New draught</source>
        <translation>Nuevo calado</translation>
    </message>
    <message>
        <source>BM₀</source>
        <translation>BM₀</translation>
    </message>
    <message>
        <source>New KG</source>
        <translation>Nuevo KG</translation>
    </message>
    <message>
        <source>Rise of G</source>
        <translation>Subida de G</translation>
    </message>
    <message>
        <source>Shift of G</source>
        <translation>Traslado de G</translation>
    </message>
    <message>
        <source>GM₀</source>
        <translation>GM₀</translation>
    </message>
    <message>
        <source>GM₀ solid</source>
        <translation>GM₀ sólido</translation>
    </message>
    <message>
        <source>the compartment must be shorter than the barge</source>
        <translation>el compartimento debe ser más corto que la gabarra</translation>
    </message>
    <message>
        <source>Waterplane area</source>
        <translation>Área de la flotación</translation>
    </message>
    <message>
        <source>Sinkage at F</source>
        <translation>Inmersión en F</translation>
    </message>
    <message>
        <source>Flood water</source>
        <translation>Agua de inundación</translation>
    </message>
    <message>
        <source>Trim by the bow</source>
        <translation>Asiento aproante</translation>
    </message>
    <message>
        <source>Δ·GM₀</source>
        <translation>Δ·GM₀</translation>
    </message>
    <message>
        <source>GM₀ is negative, so the barge would not stay upright.</source>
        <translation>GM₀ es negativo, así que la gabarra no se mantendría adrizada.</translation>
    </message>
    <message>
        <source>The deck is under water.</source>
        <translation>La cubierta está bajo el agua.</translation>
    </message>
    <message>
        <source>GMt</source>
        <translation>GMt</translation>
    </message>
    <message>
        <source>d/2 + Il / (Aw·d) − KG, for that hull</source>
        <translation>d/2 + Il / (Aw·d) − KG, para ese casco</translation>
    </message>
    <message>
        <source>“%1” cannot be varied</source>
        <translation>«%1» no se puede variar</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>paso %1</translation>
    </message>
    <message>
        <source>with these figures, “%1” does not exist</source>
        <translation>con estas cifras, «%1» no existe</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalos</translation>
    </message>
    <message>
        <source>the slider “%1” is not one of %2</source>
        <translation>el control «%1» no es uno de %2</translation>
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
        <translation>Escora en reposo</translation>
    </message>
    <message>
        <source>the midship draught is %1 from the mean of the ends, which is more than a hull bends; check the draughts</source>
        <translation>el calado en la maestra difiere %1 de la media de los extremos, más de lo que flexa un casco; compruebe los calados</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un número entero</translation>
    </message>
    <message>
        <source>the key of a number</source>
        <translation>la clave de un número</translation>
    </message>
    <message>
        <source>two choices or more</source>
        <translation>dos opciones o más</translation>
    </message>
    <message>
        <source>a least value, a greatest and a positive step, from %1 to %2</source>
        <translation>un mínimo, un máximo y un paso positivo, de %1 a %2</translation>
    </message>
    <message>
        <source>it is not a file of coastlines</source>
        <translation>no es un archivo de líneas de costa</translation>
    </message>
    <message>
        <source>there is no file for the current, so the water is still, and the land is that of coastlines which are good to about a kilometre</source>
        <translation>no hay archivo de corriente, así que el agua está en calma, y la tierra es la de unas líneas de costa con una precisión de un kilómetro aproximadamente</translation>
    </message>
    <message>
        <source>there is no file for the current, and the coastlines (gmt-gshhg-low) are not installed, so the water is still and has no land</source>
        <translation>no hay archivo de corriente y las líneas de costa (gmt-gshhg-low) no están instaladas, así que el agua está en calma y no hay tierra</translation>
    </message>
    <message>
        <source>the start, %1, is on land by the coastlines; move it a little out to sea</source>
        <translation>la salida, %1, está en tierra según las líneas de costa; llévela un poco mar adentro</translation>
    </message>
    <message>
        <source>the destination is on land by the coastlines</source>
        <translation>el destino está en tierra según las líneas de costa</translation>
    </message>
    <message>
        <source>Up to %1, from the apex</source>
        <translation>Hasta %1, desde el vértice</translation>
    </message>
    <message>
        <source>Both are then enlarged by %1 about the centroid of the missing tip.</source>
        <translation>Después ambas se amplían por %1 respecto al centroide de la punta que falta.</translation>
    </message>
    <message>
        <source>As φ tends to zero, v·g₁g₂ tends to I·φ, so BM₀ = I/∇ = %1</source>
        <translation>Al tender φ a cero, v·g₁g₂ tiende a I·φ, así que BM₀ = I/∇ = %1</translation>
    </message>
    <message>
        <source>GM₀ at one radian</source>
        <translation>GM₀ a un radián</translation>
    </message>
    <message>
        <source>How far M is above G when the body is upright</source>
        <translation>La altura de M sobre G con el cuerpo adrizado</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
    <message>
        <source>By added weight</source>
        <translation>Por peso añadido</translation>
    </message>
    <message>
        <source>Count the flood water as cargo, in place of the compartment as lost buoyancy</source>
        <translation>Cuenta el agua de inundación como carga, en vez del compartimento como empuje perdido</translation>
    </message>
    <message>
        <source>Change the method</source>
        <translation>Cambiar el método</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>In a steady wind</source>
        <translation>Con viento constante</translation>
    </message>
    <message>
        <source>It acts here</source>
        <translation>Actúa aquí</translation>
    </message>
    <message>
        <source>Midships</source>
        <translation>Maestra</translation>
    </message>
    <message>
        <source>Waterplane</source>
        <translation>Flotación</translation>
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
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Let the barge find its own heel</source>
        <translation>Deja que la gabarra busque su escora</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastrar</translation>
    </message>
    <message>
        <source>Upright waterline</source>
        <translation>Flotación inicial</translation>
    </message>
    <message>
        <source>the GIF could not be made</source>
        <translation>no se pudo crear el GIF</translation>
    </message>
    <message>
        <source>Export a hand-out</source>
        <translation>Exportar material</translation>
    </message>
    <message>
        <source>The web page works offline, in any browser. Each seed gives the exercises other figures.</source>
        <translation>La página web funciona sin conexión, en cualquier navegador. Cada semilla da otras cifras a los ejercicios.</translation>
    </message>
    <message>
        <source>Web page with sliders</source>
        <translation>Página web con controles</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>Diapositivas</translation>
    </message>
    <message>
        <source>Worksheet with a key</source>
        <translation>Hoja de ejercicios con soluciones</translation>
    </message>
    <message>
        <source>This step as an animation</source>
        <translation>Este paso como animación</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>Animated GIF (*.gif)</source>
        <translation>GIF animado (*.gif)</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Show the working</source>
        <translation>Ver la resolución</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>Es correcto.</translation>
    </message>
    <message>
        <source>That is not right. Try again, or show the working.</source>
        <translation>No es correcto. Pruebe otra vez o vea la resolución.</translation>
    </message>
    <message>
        <source>Type a number.</source>
        <translation>Escriba un número.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>es</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Paso anterior</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Paso siguiente</translation>
    </message>
    <message>
        <source>Start the step again</source>
        <translation>Repetir el paso</translation>
    </message>
    <message>
        <source>Afloat</source>
        <translation>A flote</translation>
    </message>
    <message>
        <source>Made with Evolute %1, with the figures of seed %2.</source>
        <translation>Hecho con Evolute %1, con las cifras de la semilla %2.</translation>
    </message>
    <message>
        <source>the page is larger than 2 MB, since the lesson is long; divide it to make it smaller</source>
        <translation>la página pasa de 2 MB porque la lección es larga; divídala para reducirla</translation>
    </message>
    <message>
        <source>Worksheet, with the figures of seed %1</source>
        <translation>Hoja de ejercicios, con las cifras de la semilla %1</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Nombre: %1</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Soluciones</translation>
    </message>
    <message>
        <source>Answer: %1 %2</source>
        <translation>Respuesta: %1 %2</translation>
    </message>
    <message>
        <source>the table&apos;s</source>
        <translation>los de la tabla</translation>
    </message>
    <message>
        <source>polygon</source>
        <translation>polígono</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exacto</translation>
    </message>
    <message>
        <source>as the polygon</source>
        <translation>como el polígono</translation>
    </message>
    <message>
        <source>%1: %2 % of L</source>
        <translation>%1: %2 % de L</translation>
    </message>
    <message>
        <source>%1: %2 %</source>
        <translation>%1: %2 %</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Error relativo</translation>
    </message>
    <message>
        <source>Simpson %1</source>
        <translation>Simpson %1</translation>
    </message>
    <message>
        <source>Trapezoid %1</source>
        <translation>Trapecios %1</translation>
    </message>
    <message>
        <source>%1: exact</source>
        <translation>%1: exacto</translation>
    </message>
    <message>
        <source>%1: exact at fine steps</source>
        <translation>%1: exacto con pasos finos</translation>
    </message>
    <message>
        <source>Right to the millimetre: GMt at a step of %1, and GMl at %2</source>
        <translation>Correcto al milímetro: GMt con un paso de %1, y GMl con %2</translation>
    </message>
    <message>
        <source>give two choices or more, with a star before the right one</source>
        <translation>dé dos opciones o más, con un asterisco delante de la correcta</translation>
    </message>
    <message>
        <source>Vary with the seed</source>
        <translation>Variar con la semilla</translation>
    </message>
    <message>
        <source>One of the choices</source>
        <translation>Una de las opciones</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>In the texts, these stand for the step&apos;s figures: %1</source>
        <translation>En los textos, estas claves representan las cifras del paso: %1</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>The question. Leave it empty for no exercise</source>
        <translation>La pregunta. Déjela vacía si no hay ejercicio</translation>
    </message>
    <message>
        <source>The answer is</source>
        <translation>La respuesta es</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>A choice on each line, with a star before the right one</source>
        <translation>Una opción en cada línea, con un asterisco delante de la correcta</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>The working, which is shown afterwards</source>
        <translation>La resolución, que se muestra después</translation>
    </message>
    <message>
        <source>Hog</source>
        <translation>Quebranto</translation>
    </message>
    <message>
        <source>Sag</source>
        <translation>Arrufo</translation>
    </message>
    <message>
        <source>Angle of attack</source>
        <translation>Ángulo de ataque</translation>
    </message>
    <message>
        <source>sinusoidal</source>
        <translation>senoidal</translation>
    </message>
    <message>
        <source>Lift, %1</source>
        <translation>Sustentación, %1</translation>
    </message>
    <message>
        <source>Drag, %1</source>
        <translation>Resistencia, %1</translation>
    </message>
    <message>
        <source>Froude number</source>
        <translation>Número de Froude</translation>
    </message>
    <message>
        <source>1000 R / ½ρV²S</source>
        <translation>1000 R / ½ρV²S</translation>
    </message>
    <message>
        <source>Delft series</source>
        <translation>Serie de Delft</translation>
    </message>
    <message>
        <source>Residuary</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>Fricción</translation>
    </message>
    <message>
        <source>Cubic law</source>
        <translation>Ley cúbica</translation>
    </message>
    <message>
        <source>Fn %1</source>
        <translation>Fn %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>“%1” is neither a file nor a lesson; see evolute lesson --list</source>
        <translation>«%1» no es un archivo ni una lección; vea evolute lesson --list</translation>
    </message>
    <message>
        <source>it must be a whole number from 1 to 999999</source>
        <translation>debe ser un número entero de 1 a 999999</translation>
    </message>
    <message>
        <source>Write a lesson as a web page, slides, a worksheet or an animation</source>
        <translation>Escribe una lección como página web, diapositivas, hoja de ejercicios o animación</translation>
    </message>
    <message>
        <source>A lesson file, or a name from --list</source>
        <translation>Un archivo de lección, o un nombre de --list</translation>
    </message>
    <message>
        <source>List the lessons that come with the program</source>
        <translation>Enumera las lecciones que vienen con el programa</translation>
    </message>
    <message>
        <source>For a PDF. The default is slides</source>
        <translation>Para un PDF. Por defecto, diapositivas</translation>
    </message>
    <message>
        <source>Chooses the exercises&apos; figures. The default is 1</source>
        <translation>Elige las cifras de los ejercicios. Por defecto, 1</translation>
    </message>
    <message>
        <source>The step that a GIF shows. The default is the first</source>
        <translation>El paso que muestra un GIF. Por defecto, el primero</translation>
    </message>
    <message>
        <source>The project or hull, for a lesson that shows the open hull</source>
        <translation>El proyecto o casco, para una lección que muestra el casco abierto</translation>
    </message>
    <message>
        <source>The file to write: .html, .pdf or .gif</source>
        <translation>El archivo que se escribe: .html, .pdf o .gif</translation>
    </message>
    <message>
        <source>give either a lesson or --list</source>
        <translation>indique una lección o bien --list</translation>
    </message>
    <message>
        <source>give -o and a name that ends in .html, .pdf or .gif</source>
        <translation>indique -o y un nombre que acabe en .html, .pdf o .gif</translation>
    </message>
    <message>
        <source>--kind is only for a PDF</source>
        <translation>--kind es solo para un PDF</translation>
    </message>
    <message>
        <source>--step is only for a GIF</source>
        <translation>--step es solo para un GIF</translation>
    </message>
    <message>
        <source>the lesson&apos;s last step is %1</source>
        <translation>el último paso de la lección es el %1</translation>
    </message>
    <message>
        <source>the lesson shows the open hull; name one with --ship</source>
        <translation>la lección muestra el casco abierto; indique uno con --ship</translation>
    </message>
    <message>
        <source>NetCDF files of current. Without one, the water is still</source>
        <translation>Archivos NetCDF de corriente. Sin ninguno, el agua está en calma</translation>
    </message>
    <message>
        <source>The barge lolls, so the test is void.</source>
        <translation>La gabarra tiene GM negativo y se tumba, así que la prueba no vale.</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>Vary nothing</source>
        <translation>No variar nada</translation>
    </message>
    <message>
        <source>Show the next step&apos;s view with the answer</source>
        <translation>Mostrar la vista del paso siguiente con la respuesta</translation>
    </message>
    <message>
        <source>This row of the shifts has no reading yet.</source>
        <translation>Esta fila de traslados aún no tiene lectura.</translation>
    </message>
    <message>
        <source>Row %1: moment %2, heel %3</source>
        <translation>Fila %1: momento %2, escora %3</translation>
    </message>
    <message>
        <source>Save a sweep as an animation…</source>
        <translation>Guardar un barrido como animación…</translation>
    </message>
    <message>
        <source>Save a sweep</source>
        <translation>Guardar un barrido</translation>
    </message>
</context>
<context>
    <name>evolute::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>evolute::ArrangementView</name>
    <message>
        <source>Profile and plan</source>
        <translation>Perfil y planta</translation>
    </message>
    <message>
        <source>Opening: %1</source>
        <translation>Abertura: %1</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1; y %2</translation>
    </message>
    <message>
        <source>x %1, z %2</source>
        <translation>x %1; z %2</translation>
    </message>
</context>
<context>
    <name>evolute::AsternView</name>
    <message>
        <source>From astern</source>
        <translation>Desde popa</translation>
    </message>
    <message>
        <source>sail and tail</source>
        <translation>vela y cola</translation>
    </message>
    <message>
        <source>keel</source>
        <translation>quilla</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>peso</translation>
    </message>
    <message>
        <source>buoyancy</source>
        <translation>empuje</translation>
    </message>
    <message>
        <source>GZ %1</source>
        <translation>GZ %1</translation>
    </message>
    <message>
        <source>heel %1</source>
        <translation>escora %1</translation>
    </message>
</context>
<context>
    <name>evolute::Autosave</name>
    <message>
        <source>Saving a recovery copy</source>
        <translation>Guardando copia de recuperación</translation>
    </message>
    <message>
        <source>your work cannot be recovered after a crash, so save often: %1</source>
        <translation>su trabajo no podrá recuperarse tras un cierre inesperado, así que guarde a menudo: %1</translation>
    </message>
</context>
<context>
    <name>evolute::Banner</name>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>evolute::BoatControls</name>
    <message>
        <source>Making the polar file</source>
        <translation>Creando el archivo de polar</translation>
    </message>
    <message>
        <source>Small boat, 7 kg</source>
        <translation>Barco pequeño, 7 kg</translation>
    </message>
    <message>
        <source>Prototype, 25 kg</source>
        <translation>Prototipo, 25 kg</translation>
    </message>
    <message>
        <source>Open a polar…</source>
        <translation>Abrir una polar…</translation>
    </message>
    <message>
        <source>Open a polar</source>
        <translation>Abrir una polar</translation>
    </message>
    <message>
        <source>Polars (*.pol *.csv *.txt *.xlsx)</source>
        <translation>Polares (*.pol *.csv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Save the polar as…</source>
        <translation>Guardar la polar como…</translation>
    </message>
    <message>
        <source>Back to the wing-sailed boat</source>
        <translation>Volver al barco de vela rígida</translation>
    </message>
    <message>
        <source>Close the polar file</source>
        <translation>Cerrar el archivo de polar</translation>
    </message>
    <message>
        <source>Use this project&apos;s hull</source>
        <translation>Con el casco del proyecto</translation>
    </message>
    <message>
        <source>Takes the mass, hull and GZ curve from the ship, and follows them as they change. The rig is first scaled to suit</source>
        <translation>Toma del buque la masa, el casco y la curva de estabilidad, y sigue sus cambios. Antes se escala el aparejo en consonancia</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Polar file</source>
        <translation>Archivo polar</translation>
    </message>
    <message>
        <source>Choose a preset</source>
        <translation>Elegir un modelo</translation>
    </message>
    <message>
        <source>Sail the project&apos;s hull</source>
        <translation>Navegar con el casco del proyecto</translation>
    </message>
    <message>
        <source>Stop following the hull</source>
        <translation>Dejar de seguir el casco</translation>
    </message>
    <message>
        <source>Save the polar</source>
        <translation>Guardar la polar</translation>
    </message>
    <message>
        <source>polar</source>
        <translation>polar</translation>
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
        <translation>Vientos</translation>
    </message>
    <message>
        <source>The true winds to draw, with spaces between them</source>
        <translation>Los vientos reales que se dibujan, separados por espacios</translation>
    </message>
    <message>
        <source>Change the winds</source>
        <translation>Cambiar los vientos</translation>
    </message>
    <message>
        <source>a course is from −180° to 180°</source>
        <translation>un rumbo va de −180° a 180°</translation>
    </message>
    <message>
        <source>Wind and course</source>
        <translation>Viento y rumbo</translation>
    </message>
    <message>
        <source>Selected wind</source>
        <translation>Viento elegido</translation>
    </message>
    <message>
        <source>Compare with no heel limit</source>
        <translation>Comparar sin límite</translation>
    </message>
    <message>
        <source>Show all steady states</source>
        <translation>Ver estados estacionarios</translation>
    </message>
    <message>
        <source>The polar in the selected wind, if the boat may heel until it capsizes</source>
        <translation>La polar del viento elegido, si se deja escorar al barco hasta zozobrar</translation>
    </message>
    <message>
        <source>The states in the selected wind, with sail and tail at every 2°. Those in grey heel beyond the limit</source>
        <translation>Con el viento elegido, y la vela y la cola cada 2°. Los grises escoran más del límite</translation>
    </message>
    <message>
        <source>Sinusoidal</source>
        <translation>Sinusoidal</translation>
    </message>
    <message>
        <source>NACA 0015</source>
        <translation>NACA 0015</translation>
    </message>
    <message>
        <source>Cubic</source>
        <translation>Cúbica</translation>
    </message>
    <message>
        <source>Delft</source>
        <translation>Delft</translation>
    </message>
    <message>
        <source>Change the foils</source>
        <translation>Cambiar los perfiles</translation>
    </message>
    <message>
        <source>Change the resistance</source>
        <translation>Cambiar la resistencia</translation>
    </message>
    <message>
        <source>Foils</source>
        <translation>Perfiles</translation>
    </message>
    <message>
        <source>Sail, tail and keel</source>
        <translation>Vela, cola y quilla</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Casco</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Resistencia</translation>
    </message>
</context>
<context>
    <name>evolute::BoatView</name>
    <message>
        <source>From above</source>
        <translation>En planta</translation>
    </message>
    <message>
        <source>A polar table gives only the boat&apos;s speed, and not its trim.</source>
        <translation>Una tabla solo da la velocidad, no el trimado.</translation>
    </message>
    <message>
        <source>The boat cannot sail this course: no trim is steady, stable and within the limits.</source>
        <translation>No puede navegar a este rumbo: ningún trimado es estacionario y estable dentro de sus límites.</translation>
    </message>
    <message>
        <source>sail</source>
        <translation>vela</translation>
    </message>
    <message>
        <source>keel</source>
        <translation>quilla</translation>
    </message>
    <message>
        <source>hull</source>
        <translation>casco</translation>
    </message>
    <message>
        <source>tail</source>
        <translation>cola</translation>
    </message>
    <message>
        <source>track</source>
        <translation>derrota</translation>
    </message>
    <message>
        <source>true wind %1</source>
        <translation>viento real %1</translation>
    </message>
    <message>
        <source>apparent %1</source>
        <translation>aparente %1</translation>
    </message>
</context>
<context>
    <name>evolute::BodyChooser</name>
    <message>
        <source>Body</source>
        <translation>Cuerpo</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triángulo</translation>
    </message>
    <message>
        <source>Trapezoid</source>
        <translation>Trapecio</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Círculo</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Twin hulls</source>
        <translation>Cascos gemelos</translation>
    </message>
    <message>
        <source>A station of the open hull</source>
        <translation>Sección del casco abierto</translation>
    </message>
    <message>
        <source>A polygon to reshape</source>
        <translation>Polígono editable</translation>
    </message>
    <message>
        <source>Your figure</source>
        <translation>Su figura</translation>
    </message>
    <message>
        <source>Traced: %1</source>
        <translation>Trazo: %1</translation>
    </message>
    <message>
        <source>From a table of corners…</source>
        <translation>De una tabla de vértices…</translation>
    </message>
    <message>
        <source>Open a section</source>
        <translation>Abrir una sección</translation>
    </message>
    <message>
        <source>%1: a section needs at least three corners</source>
        <translation>%1: una sección necesita al menos tres vértices</translation>
    </message>
    <message>
        <source>The open hull, at level keel</source>
        <translation>Casco abierto, sin asiento</translation>
    </message>
    <message>
        <source>Lido 9, from its table</source>
        <translation>Lido 9, según su tabla</translation>
    </message>
    <message>
        <source>Another ship&apos;s table…</source>
        <translation>Tabla de otro buque…</translation>
    </message>
    <message>
        <source>Open a table of centres</source>
        <translation>Abrir una tabla de centros</translation>
    </message>
    <message>
        <source>A barge with a pointed bow</source>
        <translation>Gabarra de proa en punta</translation>
    </message>
    <message>
        <source>A parabola</source>
        <translation>Una parábola</translation>
    </message>
    <message>
        <source>An ellipse</source>
        <translation>Una elipse</translation>
    </message>
    <message>
        <source>A tanker, from its table</source>
        <translation>Petrolero, según su tabla</translation>
    </message>
    <message>
        <source>The open hull&apos;s waterline</source>
        <translation>Flotación del casco abierto</translation>
    </message>
    <message>
        <source>Your table</source>
        <translation>Su tabla</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>De una tabla…</translation>
    </message>
    <message>
        <source>Open a waterline</source>
        <translation>Abrir una línea de agua</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Sup. libres</translation>
    </message>
    <message>
        <source>A hung weight</source>
        <translation>Un peso suspendido</translation>
    </message>
    <message>
        <source>A shifted weight</source>
        <translation>Un peso trasladado</translation>
    </message>
    <message>
        <source>An added weight</source>
        <translation>Un peso cargado</translation>
    </message>
    <message>
        <source>The inclining test</source>
        <translation>La prueba de estabilidad</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Asiento</translation>
    </message>
    <message>
        <source>A bilged compartment</source>
        <translation>Un compartimento inundado</translation>
    </message>
    <message>
        <source>Form and ballast</source>
        <translation>Formas y lastre</translation>
    </message>
    <message>
        <source>A gust</source>
        <translation>Una racha</translation>
    </message>
    <message>
        <source>Change the experiment</source>
        <translation>Cambiar el experimento</translation>
    </message>
</context>
<context>
    <name>evolute::BookletEditor</name>
    <message>
        <source>Calculated for KG</source>
        <translation>Hecha para KG</translation>
    </message>
    <message>
        <source>With this, the KG slider works on a table of GZ</source>
        <translation>Con este dato, el deslizador de KG actúa sobre una tabla de GZ</translation>
    </message>
    <message>
        <source>GM at that KG</source>
        <translation>Su GM</translation>
    </message>
    <message>
        <source>GM before the free-surface correction. It is not needed if KM and KG are given</source>
        <translation>Sin la corrección por superficies libres. No hace falta si se dan KM y KG</translation>
    </message>
    <message>
        <source>Displacements</source>
        <translation>Desplazamientos</translation>
    </message>
    <message>
        <source>Levers</source>
        <translation>Brazos</translation>
    </message>
    <message>
        <source>Booklet</source>
        <translation>Cuaderno</translation>
    </message>
    <message>
        <source>Kind of lever</source>
        <translation>Tipo de brazo</translation>
    </message>
    <message>
        <source>A table of GZ</source>
        <translation>Tabla de GZ</translation>
    </message>
    <message>
        <source>A table of KN</source>
        <translation>Tabla de KN</translation>
    </message>
    <message>
        <source>Each row here has a column of levers below</source>
        <translation>Cada fila de aquí tiene abajo una columna de brazos</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>A table headed heel,kn or heel,gz, or cross curves. A block with headings can be pasted too</source>
        <translation>Una tabla con los encabezados heel,kn o heel,gz, o curvas cruzadas. También se puede pegar un bloque con encabezados</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>se ignora</translation>
    </message>
    <message>
        <source>no levers were found; head two columns “heel” and “KN” or “GZ”</source>
        <translation>no se han encontrado brazos; encabece dos columnas con «heel» y «KN» o «GZ»</translation>
    </message>
    <message>
        <source>Import levers</source>
        <translation>Importar brazos</translation>
    </message>
    <message>
        <source>Change the kind of lever</source>
        <translation>Cambiar el tipo de brazo</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Buque</translation>
    </message>
    <message>
        <source>The name of the ship that the table is for</source>
        <translation>El nombre del buque al que corresponde la tabla</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
</context>
<context>
    <name>evolute::CalibrationForm</name>
    <message>
        <source>Calibration points</source>
        <translation>Puntos de calibración</translation>
    </message>
    <message>
        <source>Correct for perspective</source>
        <translation>Corregir la perspectiva</translation>
    </message>
    <message>
        <source>For a photograph taken at an angle. It needs at least four points, preferably the four corners</source>
        <translation>Para una fotografía tomada en ángulo. Necesita cuatro puntos o más, mejor las cuatro esquinas</translation>
    </message>
    <message>
        <source>Delete point</source>
        <translation>Eliminar punto</translation>
    </message>
    <message>
        <source>Lengths on the drawing are in</source>
        <translation>Longitudes del dibujo en</translation>
    </message>
    <message>
        <source>Change unit of the drawing</source>
        <translation>Cambiar la unidad del dibujo</translation>
    </message>
    <message>
        <source>Change perspective</source>
        <translation>Cambiar la perspectiva</translation>
    </message>
    <message>
        <source>Delete calibration point</source>
        <translation>Eliminar punto de calibración</translation>
    </message>
    <message>
        <source>The unit of GZ, KN, draught and KM, or of both axes of a drawing. Heel is always in degrees</source>
        <translation>La unidad de GZ, KN, calado y KM, o de ambos ejes de un dibujo. La escora va siempre en grados</translation>
    </message>
    <message>
        <source>Three known points</source>
        <translation>Tres puntos conocidos</translation>
    </message>
    <message>
        <source>Two ticks on each axis</source>
        <translation>Dos marcas en cada eje</translation>
    </message>
    <message>
        <source>A scale bar and a known point</source>
        <translation>Escala gráfica y un punto conocido</translation>
    </message>
    <message>
        <source>Logarithmic x</source>
        <translation>x logarítmico</translation>
    </message>
    <message>
        <source>Logarithmic y</source>
        <translation>y logarítmico</translation>
    </message>
    <message>
        <source>Swap x and y</source>
        <translation>Intercambiar x e y</translation>
    </message>
    <message>
        <source>For a sheet that is drawn the other way round, such as cross curves with the displacement upwards</source>
        <translation>Para una hoja dibujada al revés, como curvas KN con el desplazamiento hacia arriba</translation>
    </message>
    <message>
        <source>Use the calibration of the previous image</source>
        <translation>Usar la calibración de la imagen anterior</translation>
    </message>
    <message>
        <source>Calibrate by</source>
        <translation>Calibrar con</translation>
    </message>
    <message>
        <source>Change calibration</source>
        <translation>Cambiar la calibración</translation>
    </message>
</context>
<context>
    <name>evolute::Canvas</name>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reducir</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Restablecer la vista</translation>
    </message>
</context>
<context>
    <name>evolute::CaptionEditor</name>
    <message>
        <source>Caption</source>
        <translation>Texto</translation>
    </message>
</context>
<context>
    <name>evolute::CaseControls</name>
    <message>
        <source>Show GZ curve</source>
        <translation>Ver curva GZ</translation>
    </message>
    <message>
        <source>Tanks</source>
        <translation>Tanques</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>No condition yet</source>
        <translation>Aún sin condiciones</translation>
    </message>
    <message>
        <source>Show this condition on the Stability page</source>
        <translation>Mostrar esta condición en la página Estabilidad</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condiciones</translation>
    </message>
    <message>
        <source>New condition</source>
        <translation>Nueva condición</translation>
    </message>
    <message>
        <source>Add a condition</source>
        <translation>Añadir una condición</translation>
    </message>
    <message>
        <source>Import a table of loads…</source>
        <translation>Importar una tabla de pesos…</translation>
    </message>
    <message>
        <source>Import loads</source>
        <translation>Importar pesos</translation>
    </message>
    <message>
        <source>Copy this condition</source>
        <translation>Copiar esta condición</translation>
    </message>
    <message>
        <source>Copy a condition</source>
        <translation>Copiar una condición</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Delete this condition</source>
        <translation>Eliminar esta condición</translation>
    </message>
    <message>
        <source>Delete a condition</source>
        <translation>Eliminar una condición</translation>
    </message>
    <message>
        <source>Rename the condition</source>
        <translation>Renombrar la condición</translation>
    </message>
    <message>
        <source>The command line uses this name too.</source>
        <translation>Los comandos también la identifican por este nombre.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>it needs a name</source>
        <translation>necesita un nombre</translation>
    </message>
    <message>
        <source>another condition has that name</source>
        <translation>otra condición tiene ese nombre</translation>
    </message>
    <message>
        <source>Rename a condition</source>
        <translation>Renombrar una condición</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>%1: the fill, as a percentage of its volume</source>
        <translation>%1: su llenado, como fracción de su volumen</translation>
    </message>
    <message>
        <source>The file contains several conditions. Tick those to import.</source>
        <translation>El archivo contiene varias condiciones. Marque las que quiera importar.</translation>
    </message>
    <message>
        <source>tick at least one condition</source>
        <translation>marque al menos una condición</translation>
    </message>
</context>
<context>
    <name>evolute::ChosenShip</name>
    <message>
        <source>Calculating the loading condition</source>
        <translation>Calculando la condición de carga</translation>
    </message>
</context>
<context>
    <name>evolute::ClassroomPage</name>
    <message>
        <source>Present</source>
        <translation>Presentar</translation>
    </message>
    <message>
        <source>Show the page full screen with large type (F5). A clicker or the arrow keys change the step, and Esc ends it</source>
        <translation>Pantalla completa con letra grande (F5). Se avanza con un mando o con las flechas; Esc termina</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Cambiar el paso</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Abrir una lección</translation>
    </message>
</context>
<context>
    <name>evolute::Comparison</name>
    <message>
        <source>Calculating the earlier curve</source>
        <translation>Escorando el buque anterior</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>sin cambio</translation>
    </message>
    <message>
        <source>Below it is the change since the edit began</source>
        <translation>Debajo: la variación desde que empezó la edición</translation>
    </message>
    <message>
        <source>KM</source>
        <translation>KM</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Below it is the difference from “%1”</source>
        <translation>Debajo está la diferencia con «%1»</translation>
    </message>
</context>
<context>
    <name>evolute::ComparisonView</name>
    <message>
        <source>Comparison</source>
        <translation>Comparativa</translation>
    </message>
    <message>
        <source>Limiting KG</source>
        <translation>KG máximo</translation>
    </message>
    <message>
        <source>GZ curves</source>
        <translation>Curvas de estabilidad</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>Trim by the head</source>
        <translation>Asiento aproante</translation>
    </message>
    <message>
        <source>List to starboard</source>
        <translation>Escora a estribor</translation>
    </message>
    <message>
        <source>KG</source>
        <translation>KG</translation>
    </message>
    <message>
        <source>The limit is %1</source>
        <translation>El límite es %1</translation>
    </message>
    <message>
        <source>there are no conditions yet; make one under “Condition”</source>
        <translation>aún no hay condiciones; cree una en «Condición»</translation>
    </message>
    <message>
        <source>The limit for the condition&apos;s own trim, list and liquids. Compare it with the KG above</source>
        <translation>Para el asiento, la escora y los líquidos de la propia condición; compárelo con el KG de arriba</translation>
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
        <translation>Altura del centro de gravedad sobre la línea base</translation>
    </message>
    <message>
        <source>Level draught</source>
        <translation>Calado medio</translation>
    </message>
    <message>
        <source>The draught that gives this displacement at level keel, or amidships at the fixed trim</source>
        <translation>El calado que da este desplazamiento en aguas iguales, o en la sección media con el asiento fijado</translation>
    </message>
    <message>
        <source>LCG</source>
        <translation>LCG</translation>
    </message>
    <message>
        <source>Centre of gravity forward of x = 0. If it is left empty, G stays above B at level keel</source>
        <translation>Centro de gravedad a proa de x = 0. Si se deja vacío, G queda sobre B en aguas iguales</translation>
    </message>
    <message>
        <source>TCG</source>
        <translation>TCG</translation>
    </message>
    <message>
        <source>Centre of gravity to port of the centreline; negative to starboard</source>
        <translation>Centro de gravedad a babor de crujía; negativo a estribor</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Sup. libres</translation>
    </message>
    <message>
        <source>Free-surface correction: the virtual rise of G that slack tanks cause</source>
        <translation>Corrección por superficies libres: la subida virtual de G que causan los tanques parcialmente llenos</translation>
    </message>
    <message>
        <source>Fixed trim</source>
        <translation>Asiento fijo</translation>
    </message>
    <message>
        <source>Keep this trim at every heel, positive by the head. If it is left empty, the ship trims freely</source>
        <translation>Mantener este asiento a todas las escoras; positivo aproante. Si se deja vacío, el asiento es libre</translation>
    </message>
    <message>
        <source>above B</source>
        <translation>sobre B</translation>
    </message>
    <message>
        <source>free</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Trial values only</source>
        <translation>Solo valores de prueba</translation>
    </message>
    <message>
        <source>The loading condition itself has not changed</source>
        <translation>La condición de carga en sí no ha cambiado</translation>
    </message>
    <message>
        <source>Water and trim</source>
        <translation>Agua y asiento</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>Extra FSC</source>
        <translation>CSL adicional</translation>
    </message>
</context>
<context>
    <name>evolute::CurveSource</name>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>The source of the curve: the hull, a loading condition, a typed table, or a trace from the Digitizer page</source>
        <translation>Qué curva se muestra: la del casco, la de una condición de carga, la de una tabla introducida o una trazada en la página Digitalizador</translation>
    </message>
    <message>
        <source>Add a table</source>
        <translation>Añadir una tabla</translation>
    </message>
    <message>
        <source>The hull, as set here</source>
        <translation>El casco, con estos datos</translation>
    </message>
    <message>
        <source>Trace: %1</source>
        <translation>Trazado: %1</translation>
    </message>
    <message>
        <source>Trace over the hull&apos;s curve: %1</source>
        <translation>Trazado sobre la curva del casco: %1</translation>
    </message>
    <message>
        <source>The typed table</source>
        <translation>La tabla introducida</translation>
    </message>
    <message>
        <source>Type a table of KN or GZ…</source>
        <translation>Introducir tabla de KN o GZ…</translation>
    </message>
    <message>
        <source>KG does not change “%1”, since the KG that it was drawn for is not known; give that on the Digitizer page</source>
        <translation>KG no modifica «%1», porque se desconoce el KG para el que se dibujó; indíquelo en la página Digitalizador</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>Tabla: %1</translation>
    </message>
</context>
<context>
    <name>evolute::CurveView</name>
    <message>
        <source>the ship capsizes</source>
        <translation>zozobra</translation>
    </message>
    <message>
        <source>upright</source>
        <translation>adrizado</translation>
    </message>
    <message>
        <source>angle of loll</source>
        <translation>por GM negativo</translation>
    </message>
    <message>
        <source>list %1</source>
        <translation>escora %1</translation>
    </message>
    <message>
        <source>to starboard</source>
        <translation>a estribor</translation>
    </message>
    <message>
        <source>to port</source>
        <translation>a babor</translation>
    </message>
    <message>
        <source>GZ curve</source>
        <translation>Curva de estabilidad</translation>
    </message>
    <message>
        <source>%1° to %2°</source>
        <translation>%1° a %2°</translation>
    </message>
    <message>
        <source>GZ without free surfaces</source>
        <translation>GZ sin superficies libres</translation>
    </message>
    <message>
        <source>Heeling levers</source>
        <translation>Brazos escorantes</translation>
    </message>
    <message>
        <source>Draw the heeling levers over GZ, with the heels at which they meet it</source>
        <translation>Dibujarlos sobre GZ, con las escoras a las que lo cortan</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Keep this curve on the plot, to compare it with later ones. The last three are kept</source>
        <translation>Mantener esta curva en la gráfica para compararla con las siguientes. Se conservan las tres últimas</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Heel range</source>
        <translation>Rango escoras</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>a %1</translation>
    </message>
    <message>
        <source>GZ, solid</source>
        <translation>GZ sin corregir</translation>
    </message>
    <message>
        <source>Downflooding</source>
        <translation>Inundación</translation>
    </message>
    <message>
        <source>There are no free surfaces, so the two curves are the same.</source>
        <translation>No hay superficies libres, así que las dos curvas coinciden.</translation>
    </message>
    <message>
        <source>%1. See “Particulars”</source>
        <translation>%1. Véase «Características»</translation>
    </message>
    <message>
        <source>at %1, flooded</source>
        <translation>a %1, inundado</translation>
    </message>
    <message>
        <source>with openings closed</source>
        <translation>con aberturas cerradas</translation>
    </message>
</context>
<context>
    <name>evolute::DigitizerPage</name>
    <message>
        <source>2  Calibrate</source>
        <translation>2  Calibrar</translation>
    </message>
    <message>
        <source>3  Trace</source>
        <translation>3  Trazar</translation>
    </message>
    <message>
        <source>Open an image or PDF…</source>
        <translation>Abrir imagen o PDF…</translation>
    </message>
    <message>
        <source>Open an image</source>
        <translation>Abrir una imagen</translation>
    </message>
    <message>
        <source>Images and PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)</source>
        <translation>Imágenes y PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Paste an image</source>
        <translation>Pegar una imagen</translation>
    </message>
    <message>
        <source>Example: a stability curve</source>
        <translation>Ejemplo: curva de estabilidad</translation>
    </message>
    <message>
        <source>Example: a plane figure</source>
        <translation>Ejemplo: figura plana</translation>
    </message>
    <message>
        <source>Example: a body plan</source>
        <translation>Ejemplo: caja de cuadernas</translation>
    </message>
    <message>
        <source>From a scan to curves, areas and hulls</source>
        <translation>De una imagen escaneada a curvas, áreas y cascos</translation>
    </message>
    <message>
        <source>1  Image</source>
        <translation>1  Imagen</translation>
    </message>
    <message>
        <source>Remove this image</source>
        <translation>Quitar esta imagen</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Guided</source>
        <translation>Guiado</translation>
    </message>
    <message>
        <source>The line follows the ink from click to click</source>
        <translation>La línea sigue la tinta de un clic al siguiente</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>A mano</translation>
    </message>
    <message>
        <source>Each click is a point</source>
        <translation>Cada clic es un punto</translation>
    </message>
    <message>
        <source>One click inside a closed figure traces its border</source>
        <translation>Un clic dentro de una figura cerrada traza su contorno</translation>
    </message>
    <message>
        <source>Edit points</source>
        <translation>Editar puntos</translation>
    </message>
    <message>
        <source>Move, add and delete the trace&apos;s points</source>
        <translation>Mover, añadir y eliminar puntos del trazo</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1, página %2</translation>
    </message>
    <message>
        <source>Pasted image</source>
        <translation>Imagen pegada</translation>
    </message>
    <message>
        <source>There is no image on the clipboard.</source>
        <translation>No hay ninguna imagen en el portapapeles.</translation>
    </message>
    <message>
        <source>Open, paste or drop a scan, or try an example.</source>
        <translation>Abra, pegue o suelte una imagen escaneada, o pruebe un ejemplo.</translation>
    </message>
    <message>
        <source>Type the point&apos;s x value, then Tab, its y value, and Enter.</source>
        <translation>Escriba el valor x del punto, pulse Tab, escriba su valor y, y pulse Intro.</translation>
    </message>
    <message>
        <source>Click a place whose values you know, such as the origin. It snaps to a crossing of lines; Shift-click does not. Without a mouse, use the arrow keys and Space.</source>
        <translation>Haga clic en un lugar de valores conocidos, como el origen. Se ajusta a un cruce de líneas, salvo con Mayús+clic. Sin ratón, use las flechas y Espacio.</translation>
    </message>
    <message>
        <source>Click a second place, far along the x axis.</source>
        <translation>Haga clic en un segundo lugar, alejado sobre el eje x.</translation>
    </message>
    <message>
        <source>Click a third place, far up the y axis.</source>
        <translation>Haga clic en un tercer lugar, alejado sobre el eje y.</translation>
    </message>
    <message>
        <source>The green grid should lie on the drawing&apos;s own. Drag a point, or click it and nudge with the arrow keys; more points give residuals.</source>
        <translation>La cuadrícula verde debe coincidir con la del dibujo. Arrastre un punto, o haga clic en él y ajústelo con las flechas; con más puntos se obtienen residuos.</translation>
    </message>
    <message>
        <source>Click a station at its keel, then on up to its deck edge. The wheel zooms and dragging pans.</source>
        <translation>Haga clic en la quilla de una sección y siga hasta el borde de cubierta. La rueda amplía y arrastrar desplaza.</translation>
    </message>
    <message>
        <source>Choose the kind of trace at the right, then click where the line starts. The wheel zooms and dragging pans.</source>
        <translation>Indique a la derecha qué va a trazar y haga clic donde empieza la línea. La rueda amplía y arrastrar desplaza.</translation>
    </message>
    <message>
        <source>Click further along the line, wherever the orange preview follows it. Ctrl+Z undoes a click, and Esc ends the trace.</source>
        <translation>Haga clic más adelante en la línea, hasta donde la siga la vista previa naranja. Ctrl+Z deshace un clic; Esc termina.</translation>
    </message>
    <message>
        <source>Click each point in turn. The arrow keys nudge the last by a tenth of a pixel, and Delete removes it.</source>
        <translation>Haga clic en cada punto, por orden. Las flechas mueven el último una décima de píxel, y Supr lo elimina.</translation>
    </message>
    <message>
        <source>Click once inside a closed figure.</source>
        <translation>Haga un clic dentro de una figura cerrada.</translation>
    </message>
    <message>
        <source>Click on the tangent to the curve at upright, preferably at one radian (57.3°).</source>
        <translation>Haga clic en la tangente en el origen de la curva, mejor a un radián (57,3°).</translation>
    </message>
    <message>
        <source>Use these axes</source>
        <translation>Usar estos ejes</translation>
    </message>
    <message>
        <source>Drop an image here. One click accepts its axes, and one more traces a curve.</source>
        <translation>Suelte aquí una imagen. Un clic acepta sus ejes, y otro traza una curva.</translation>
    </message>
    <message>
        <source>Open another page of the file…</source>
        <translation>Abrir otra página del archivo…</translation>
    </message>
    <message>
        <source>Turn a quarter clockwise</source>
        <translation>Girar un cuarto a la derecha</translation>
    </message>
    <message>
        <source>Ignore a region</source>
        <translation>Ignorar una zona</translation>
    </message>
    <message>
        <source>Calibrate another part of this image</source>
        <translation>Calibrar otra parte de esta imagen</translation>
    </message>
    <message>
        <source>Whole line</source>
        <translation>Línea entera</translation>
    </message>
    <message>
        <source>One click follows a line to both its ends</source>
        <translation>Un clic sigue una línea hasta sus dos extremos</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>The tick labels give x from %1 to %2 and y from %3 to %4, with lengths in %5. Accept them if the green grid lies on the drawing&apos;s own. If not, click your own points.</source>
        <translation>Los rótulos dan x de %1 a %2 e y de %3 a %4, con longitudes en %5. Acéptelos si la cuadrícula verde coincide con la del dibujo. Si no, marque sus propios puntos.</translation>
    </message>
    <message>
        <source>Type the point&apos;s value, and Enter.</source>
        <translation>Escriba el valor del punto, y pulse Intro.</translation>
    </message>
    <message>
        <source>Click a tick on the x axis.</source>
        <translation>Haga clic en una marca del eje x.</translation>
    </message>
    <message>
        <source>Click another tick, far along the x axis.</source>
        <translation>Haga clic en otra marca, lejos sobre el eje x.</translation>
    </message>
    <message>
        <source>Click a tick on the y axis.</source>
        <translation>Haga clic en una marca del eje y.</translation>
    </message>
    <message>
        <source>Click another tick, far up the y axis.</source>
        <translation>Haga clic en otra marca, muy arriba en el eje y.</translation>
    </message>
    <message>
        <source>Click one end of the scale bar, or of any level or upright length that you know.</source>
        <translation>Haga clic en un extremo de la escala gráfica, o de cualquier longitud horizontal o vertical conocida.</translation>
    </message>
    <message>
        <source>Click its other end.</source>
        <translation>Haga clic en su otro extremo.</translation>
    </message>
    <message>
        <source>Click a place whose values you know, such as where the baseline meets the centreline.</source>
        <translation>Haga clic en un lugar de valores conocidos, como el cruce de la línea base con la de crujía.</translation>
    </message>
    <message>
        <source>Reading the tick labels…</source>
        <translation>Leyendo los rótulos de los ejes…</translation>
    </message>
    <message>
        <source>Click a cross curve, type its heel and press Enter. Do the same for each curve, then choose Make the ship.</source>
        <translation>Haga clic en una curva KN, escriba su escora y pulse Intro. Repítalo con cada curva y elija Crear el buque.</translation>
    </message>
    <message>
        <source>Click a curve, then say what it shows and give its own scale. The y axis must be the draught.</source>
        <translation>Haga clic en una curva, diga qué muestra e indique su propia escala. El eje y debe ser el calado.</translation>
    </message>
    <message>
        <source>Type the station spacing. Click each station once, in order, where it is clear of the others. Then choose Make the hull.</source>
        <translation>Escriba la separación entre secciones. Haga un clic en cada sección, en orden, donde esté apartada de las demás. Luego elija Crear el casco.</translation>
    </message>
    <message>
        <source>The dashed orange lines are the hull. They should lie on the drawing&apos;s stations. The Hull page has its offsets.</source>
        <translation>Las líneas naranjas de trazos son el casco. Deben coincidir con las secciones del dibujo. La página Casco tiene su cartilla.</translation>
    </message>
    <message>
        <source>Check that the pink line lies on the curve. Guided carries it further, and Edit points corrects it. Another click traces another curve.</source>
        <translation>Compruebe que la línea rosa está sobre la curva. Guiado la prolonga, y Editar puntos la corrige. Otro clic traza otra curva.</translation>
    </message>
    <message>
        <source>Choose the kind of trace at the right, then click once on the curve. The orange preview shows what will be traced.</source>
        <translation>Elija el tipo de trazado a la derecha y haga un clic en la curva. La vista previa naranja muestra lo que se trazará.</translation>
    </message>
    <message>
        <source>Drag a box round a legend or a stamp. Lines can pass behind it. Click a box to remove it.</source>
        <translation>Arrastre un recuadro sobre una leyenda o un sello. Las líneas pueden pasar por detrás. Haga clic en un recuadro para quitarlo.</translation>
    </message>
    <message>
        <source>Click at the top of the stern, then along the keel, and up the stem to its top.</source>
        <translation>Haga clic en lo alto de la popa, luego por la quilla, y suba por la roda hasta arriba.</translation>
    </message>
    <message>
        <source>Click further up the station. Then choose New for the next station, or Make the hull.</source>
        <translation>Haga clic más arriba en la sección. Luego elija Nuevo para la siguiente, o Crear el casco.</translation>
    </message>
    <message>
        <source>Drag a point, or click it and use the arrow keys or Delete. Shift+Delete cuts off the end beyond it. Click on the line to add a point, or on another trace to select it.</source>
        <translation>Arrastre un punto, o selecciónelo y use las flechas o Supr. Mayús+Supr corta el extremo que le sigue. Un clic en la línea añade un punto; en otro trazado, lo elige.</translation>
    </message>
</context>
<context>
    <name>evolute::ExerciseBar</name>
    <message>
        <source>Answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>New figures</source>
        <translation>Otras cifras</translation>
    </message>
    <message>
        <source>Show the working</source>
        <translation>Ver la resolución</translation>
    </message>
    <message>
        <source>Type a number.</source>
        <translation>Escriba un número.</translation>
    </message>
    <message>
        <source>That is not right. Try again, or show the working.</source>
        <translation>No es correcto. Pruebe otra vez o vea la resolución.</translation>
    </message>
    <message>
        <source>Right: %1. %2</source>
        <translation>Correcto: %1. %2</translation>
    </message>
    <message>
        <source>The answer: %1. %2</source>
        <translation>La respuesta: %1. %2</translation>
    </message>
</context>
<context>
    <name>evolute::ExhibitControls</name>
    <message>
        <source>KG and the draught give BM and GM for a hull with this waterline, upright sides and a flat bottom.

A table is compared with the polygon through its points. A fair hull is a little fuller than that.</source>
        <translation>KG y el calado dan BM y GM para un casco con esta flotación, costados verticales y fondo plano.

Una tabla se compara con el polígono que une sus puntos. Un casco alisado es algo más lleno.</translation>
    </message>
    <message>
        <source>Drag a corner. Double-click an edge to add one, or a corner to remove it.</source>
        <translation>Arrastre un vértice. Haga doble clic en un lado para añadir uno, o en un vértice para quitarlo.</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>A floating section</source>
        <translation>Una sección flotante</translation>
    </message>
    <message>
        <source>The exact rectangle</source>
        <translation>El rectángulo exacto</translation>
    </message>
    <message>
        <source>A whole ship</source>
        <translation>Un buque completo</translation>
    </message>
    <message>
        <source>Rules of integration</source>
        <translation>Reglas de integración</translation>
    </message>
    <message>
        <source>Trapezoids</source>
        <translation>Trapecios</translation>
    </message>
    <message>
        <source>Simpson&apos;s</source>
        <translation>Simpson</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>At the table&apos;s stations</source>
        <translation>En secciones de la tabla</translation>
    </message>
    <message>
        <source>Change the rule</source>
        <translation>Cambiar la regla</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Cambiar el paso</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>The centre of buoyancy</source>
        <translation>El centro de carena</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>The metacentre: the centre of curvature of the B-curve</source>
        <translation>El metacentro: el centro de curvatura de la curva B</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>The centre of gravity</source>
        <translation>El centro de gravedad</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>The foot of the righting lever</source>
        <translation>El pie del brazo adrizante</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>The centre of the waterline</source>
        <translation>El centro de flotación</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>Fuerzas</translation>
    </message>
    <message>
        <source>Weight and buoyancy</source>
        <translation>Peso y empuje</translation>
    </message>
    <message>
        <source>Wedges</source>
        <translation>Cuñas</translation>
    </message>
    <message>
        <source>The immersed and emerged wedges. B moves parallel to the line between their centres</source>
        <translation>Lo que se ha sumergido y lo que ha emergido. B se mueve paralelo a la recta que une sus centros</translation>
    </message>
    <message>
        <source>B-curve</source>
        <translation>Curva B</translation>
    </message>
    <message>
        <source>The path of B in a full turn</source>
        <translation>La trayectoria de B en una vuelta completa</translation>
    </message>
    <message>
        <source>Tangent</source>
        <translation>Tangente</translation>
    </message>
    <message>
        <source>The tangent to the B-curve at B. It is parallel to the water</source>
        <translation>A la curva B en B. Es paralela al agua</translation>
    </message>
    <message>
        <source>M-curve</source>
        <translation>Curva M</translation>
    </message>
    <message>
        <source>The path of M: the evolute of the B-curve</source>
        <translation>La trayectoria de M: la evoluta de la curva B</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normales</translation>
    </message>
    <message>
        <source>The lines of buoyancy at every 3°. The M-curve is their envelope</source>
        <translation>Las líneas de empuje cada 3°. La curva M es su envolvente</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Círculo</translation>
    </message>
    <message>
        <source>The circle of curvature at B, about M</source>
        <translation>El círculo de curvatura en B, con centro en M</translation>
    </message>
    <message>
        <source>F-curve</source>
        <translation>Curva F</translation>
    </message>
    <message>
        <source>The path of F, which every waterline touches</source>
        <translation>La trayectoria de F, a la que son tangentes todas las flotaciones</translation>
    </message>
    <message>
        <source>Cusps</source>
        <translation>Cúspides</translation>
    </message>
    <message>
        <source>The cusps of the M-curve, where BM is at a maximum or a minimum</source>
        <translation>Las puntas de la curva M, donde BM es máximo o mínimo</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Equilibrios</translation>
    </message>
    <message>
        <source>Every heel at which B is in line with G</source>
        <translation>Todas las escoras a las que B queda en la vertical de G</translation>
    </message>
    <message>
        <source>Dry part</source>
        <translation>Parte seca</translation>
    </message>
    <message>
        <source>The curves of the dry part are those of B and M, scaled about the centre of the whole section</source>
        <translation>Sus curvas son homotéticas de las de B y M respecto al centro del conjunto</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Fórmulas</translation>
    </message>
    <message>
        <source>The exact formulas, with each range in its own colour</source>
        <translation>Las expresiones exactas, cada tramo en su color</translation>
    </message>
    <message>
        <source>φ₁ and φ₂</source>
        <translation>φ₁ y φ₂</translation>
    </message>
    <message>
        <source>The heels at which a first and a second corner meet the water</source>
        <translation>Las escoras a las que un primer y un segundo vértice alcanzan el agua</translation>
    </message>
    <message>
        <source>Swallowtails</source>
        <translation>Colas de milano</translation>
    </message>
    <message>
        <source>The parts of the evolute between φ₁ and φ₂, when 45° is among them</source>
        <translation>Las partes de la evoluta entre φ₁ y φ₂, cuando 45° queda entre ambas</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triángulo</translation>
    </message>
    <message>
        <source>Range II as a triangle turned 45°, with its whole hyperbola and Lamé curve</source>
        <translation>El tramo II como un triángulo girado 45°, con su hipérbola y su curva de Lamé completas</translation>
    </message>
    <message>
        <source>Change the layers</source>
        <translation>Cambiar las capas</translation>
    </message>
    <message>
        <source>Turn the water, not the body</source>
        <translation>Girar el agua, no el cuerpo</translation>
    </message>
    <message>
        <source>Change the view</source>
        <translation>Cambiar la vista</translation>
    </message>
    <message>
        <source>How much of the curves and the plot is drawn</source>
        <translation>Qué parte de las curvas y de la gráfica se dibuja</translation>
    </message>
    <message>
        <source>Heel range</source>
        <translation>Rango escoras</translation>
    </message>
    <message>
        <source>Experiments on a barge</source>
        <translation>Ensayos con una gabarra</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Adrizado</translation>
    </message>
    <message>
        <source>The upright waterline, B₀ and M₀, and the tangent to the GZ curve</source>
        <translation>La flotación inicial, B₀ y M₀, y la tangente a la curva GZ</translation>
    </message>
    <message>
        <source>BM = I/∇</source>
        <translation>BM = I/∇</translation>
    </message>
    <message>
        <source>The working from the wedges to the metacentric radius, for a unit length</source>
        <translation>El cálculo que lleva de las cuñas al radio metacéntrico, por unidad de eslora</translation>
    </message>
</context>
<context>
    <name>evolute::FileCommands</name>
    <message>
        <source>Opening</source>
        <translation>Abriendo</translation>
    </message>
    <message>
        <source>nothing was opened; the window still shows “%1”</source>
        <translation>no se ha abierto nada; lo que ve sigue siendo «%1»</translation>
    </message>
    <message>
        <source>Import a hull</source>
        <translation>Importar un casco</translation>
    </message>
    <message>
        <source>Open a project or a hull</source>
        <translation>Abrir un proyecto o un casco</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>a hull file does not say how the ship is loaded: the draught and KG are only initial values, so set your own</source>
        <translation>un archivo de casco no dice cómo va cargado el buque: el calado y KG son solo valores de partida; indique los suyos</translation>
    </message>
    <message>
        <source>the project was not saved, and its file is as it was: %1</source>
        <translation>el proyecto no se ha guardado, y su archivo sigue como estaba: %1</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Evolute project (*.evolute)</source>
        <translation>Proyecto de Evolute (*.evolute)</translation>
    </message>
    <message>
        <source>%1 already exists; choose it by that name to replace it</source>
        <translation>%1 ya existe; elíjalo con ese nombre para reemplazarlo</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios de «%1»?</translation>
    </message>
    <message>
        <source>Evolute stopped with unsaved changes to “%1”, last made %2</source>
        <translation>Evolute se cerró con cambios sin guardar en «%1»; el último es del %2</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>unsaved work was found but cannot be recovered: %1</source>
        <translation>se ha encontrado trabajo sin guardar, pero no se puede recuperar: %1</translation>
    </message>
    <message>
        <source>No files yet</source>
        <translation>Aún no hay archivos</translation>
    </message>
    <message>
        <source>Images and PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)</source>
        <translation>Imágenes y PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)</translation>
    </message>
    <message>
        <source>Projects and hulls (%1)</source>
        <translation>Proyectos y cascos (%1)</translation>
    </message>
    <message>
        <source>Lessons (*.json)</source>
        <translation>Lecciones (*.json)</translation>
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
        <translation>Energía</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>B is the breadth, D the depth and d the draught. y and z run from the middle of the bottom; y′ and z′ are turned 45°, as the Triangle layer shows. The other quadrants are mirror images</source>
        <translation>B es la manga, D el puntal y d el calado. Las coordenadas y, z parten del centro del fondo; y′, z′ están giradas 45°, como muestra la capa Triángulo. Los demás cuadrantes son simétricos</translation>
    </message>
    <message>
        <source>Change the proportions</source>
        <translation>Cambiar las proporciones</translation>
    </message>
    <message>
        <source>Change the plot</source>
        <translation>Cambiar la gráfica</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Retroceder</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Animar</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Avanzar</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Release the body, so that it swings to rest or capsizes</source>
        <translation>Soltar el cuerpo, para que oscile hasta pararse o vuelque</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>What fills the view</source>
        <translation>Lo que ocupa la vista</translation>
    </message>
    <message>
        <source>Whole body</source>
        <translation>Todo el cuerpo</translation>
    </message>
    <message>
        <source>Evolute</source>
        <translation>Evoluta</translation>
    </message>
    <message>
        <source>Swallowtail</source>
        <translation>Cola de milano</translation>
    </message>
    <message>
        <source>Save a sweep as frames…</source>
        <translation>Guardar un barrido en fotogramas…</translation>
    </message>
    <message>
        <source>Save a sweep</source>
        <translation>Guardar un barrido</translation>
    </message>
    <message>
        <source>One numbered picture for each heel, with the layers that are on now.</source>
        <translation>Una imagen numerada por cada escora, con las capas que están activas.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>frame</source>
        <translation>fotograma</translation>
    </message>
    <message>
        <source>Replace %1 and the frames after it?</source>
        <translation>¿Reemplazar %1 y los fotogramas siguientes?</translation>
    </message>
    <message>
        <source>Saving frames…</source>
        <translation>Guardando fotogramas…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>evolute::FloaterView</name>
    <message>
        <source>Afloat</source>
        <translation>A flote</translation>
    </message>
    <message>
        <source>M, %1 above B</source>
        <translation>M, %1 sobre B</translation>
    </message>
    <message>
        <source>Crosses itself</source>
        <translation>Se corta a sí misma</translation>
    </message>
    <message>
        <source>Draught</source>
        <translation>Calado</translation>
    </message>
    <message>
        <source>This is the last shape that floated.</source>
        <translation>Esta es la última que flotaba.</translation>
    </message>
    <message>
        <source>Stable: M is above G</source>
        <translation>Estable: M está por encima de G</translation>
    </message>
    <message>
        <source>Unstable: M is below G</source>
        <translation>Inestable: M está por debajo de G</translation>
    </message>
    <message>
        <source>Click to go there</source>
        <translation>Haga clic para ir allí</translation>
    </message>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1; z %2</translation>
    </message>
    <message>
        <source>G: the centre of gravity. Drag it</source>
        <translation>G: el centro de gravedad. Arrástrelo</translation>
    </message>
    <message>
        <source>B: the centre of buoyancy</source>
        <translation>B: el centro de carena</translation>
    </message>
    <message>
        <source>M: the metacentre, the centre of curvature of the B-curve</source>
        <translation>M: el metacentro, centro de curvatura de la curva B</translation>
    </message>
    <message>
        <source>Z: level with G on the line of buoyancy</source>
        <translation>Z: en la línea de empuje, a la altura de G</translation>
    </message>
    <message>
        <source>F: the centre of the waterline</source>
        <translation>F: el centro de flotación</translation>
    </message>
    <message>
        <source>Move G</source>
        <translation>Mover G</translation>
    </message>
    <message>
        <source>Add a corner</source>
        <translation>Añadir un vértice</translation>
    </message>
    <message>
        <source>Move a corner</source>
        <translation>Mover un vértice</translation>
    </message>
    <message>
        <source>Remove a corner</source>
        <translation>Quitar un vértice</translation>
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
        <translation>Unidad</translation>
    </message>
    <message>
        <source>A GHS file should be in feet, but some programs write metres. Check the dimensions.</source>
        <translation>Un archivo GHS debería estar en pies, pero algunos programas escriben metros. Revise las dimensiones.</translation>
    </message>
</context>
<context>
    <name>evolute::GridModel</name>
    <message>
        <source>This column gives the positions of the stations. The top row gives the heights of the waterlines</source>
        <translation>En esta columna, las posiciones de las secciones; arriba, las alturas de las líneas de agua</translation>
    </message>
    <message>
        <source>x \ z (%1)</source>
        <translation>x \ z (%1)</translation>
    </message>
    <message>
        <source>Half-breadths at this height above the baseline. Double-click to change the height</source>
        <translation>Semimangas a esta altura sobre la línea base. Haga doble clic para cambiar la altura</translation>
    </message>
    <message>
        <source>Height of the station&apos;s lowest point</source>
        <translation>Altura del punto más bajo de la sección</translation>
    </message>
    <message>
        <source>Keel z</source>
        <translation>z quilla</translation>
    </message>
    <message>
        <source>Height of the deck edge</source>
        <translation>Altura del borde de cubierta</translation>
    </message>
    <message>
        <source>Deck z</source>
        <translation>z cubierta</translation>
    </message>
    <message>
        <source>Half-breadth at the deck edge</source>
        <translation>Semimanga en el borde de cubierta</translation>
    </message>
    <message>
        <source>Deck y</source>
        <translation>y cubierta</translation>
    </message>
    <message>
        <source>Rise of the deck from its edge to the centreline</source>
        <translation>Elevación de la cubierta desde su borde hasta crujía</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Brusca</translation>
    </message>
    <message>
        <source>the block is wider than the waterlines. Insert waterlines first, or paste a whole table with its headings</source>
        <translation>el bloque ocupa más columnas que las líneas de agua existentes. Inserte antes líneas de agua, o pegue una tabla entera con sus encabezados</translation>
    </message>
    <message>
        <source>the block goes past the last station. Insert stations first, or paste it with its column of x</source>
        <translation>el bloque rebasa la última sección. Inserte antes secciones, o péguelo con su columna de x</translation>
    </message>
    <message>
        <source>a new station needs its x</source>
        <translation>una sección nueva necesita su x</translation>
    </message>
    <message>
        <source>the knuckles and inner sides that the hull had are gone; Undo brings them back</source>
        <translation>se han perdido los codillos y los costados interiores que tenía el casco; Deshacer los recupera</translation>
    </message>
    <message>
        <source>Paste table</source>
        <translation>Pegar tabla</translation>
    </message>
    <message>
        <source>the pasted table</source>
        <translation>la tabla pegada</translation>
    </message>
    <message>
        <source>the pasted table replaced all offsets</source>
        <translation>la tabla pegada ha sustituido toda la cartilla</translation>
    </message>
</context>
<context>
    <name>evolute::HandleModel</name>
    <message>
        <source>Position x</source>
        <translation>Posición x</translation>
    </message>
    <message>
        <source>Half-breadth</source>
        <translation>Semimanga</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Rake</source>
        <translation>Inclinación</translation>
    </message>
    <message>
        <source>the block is larger than the table</source>
        <translation>el bloque es mayor que la tabla</translation>
    </message>
</context>
<context>
    <name>evolute::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Buscar en esta página</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>El manual está en inglés.</translation>
    </message>
</context>
<context>
    <name>evolute::HullPage</name>
    <message>
        <source>Drawing the lines</source>
        <translation>Dibujando las formas</translation>
    </message>
    <message>
        <source>GZ curve</source>
        <translation>Curva de estabilidad</translation>
    </message>
    <message>
        <source>Keep reference</source>
        <translation>Fijar referencia</translation>
    </message>
    <message>
        <source>Keep comparing with the same earlier ship through all the edits that follow</source>
        <translation>Seguir comparando con el mismo buque anterior en todas las ediciones siguientes</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Cartilla</translation>
    </message>
    <message>
        <source>This hull is a mesh, so it has no offsets to edit. Cut it into stations to get some.</source>
        <translation>Este casco es una malla, así que no tiene cartilla que editar. Córtelo en secciones para obtenerla.</translation>
    </message>
    <message>
        <source>Cut into stations…</source>
        <translation>Cortar en secciones…</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insertar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>mark it on the Stability page, under “Openings and windage”</source>
        <translation>márquelo en la página Estabilidad, en «Aberturas y viento»</translation>
    </message>
    <message>
        <source>Loading condition</source>
        <translation>Condición de carga</translation>
    </message>
    <message>
        <source>The loading for the figures, the GZ curve and the 3-D view</source>
        <translation>La carga para los valores, la curva GZ y la vista 3D</translation>
    </message>
    <message>
        <source>As set on the Stability page</source>
        <translation>Como en Estabilidad</translation>
    </message>
    <message>
        <source>Click a part in a drawing. Drag its round handle to move it, and the square ones to shape it.</source>
        <translation>Pulse una pieza en un dibujo. Arrastre su tirador redondo para moverla, y los cuadrados para darle forma.</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Añadir una pieza</translation>
    </message>
    <message>
        <source>Colouring</source>
        <translation>Coloreado</translation>
    </message>
    <message>
        <source>What the colours of the hull show</source>
        <translation>Qué muestran los colores del casco</translation>
    </message>
    <message>
        <source>These parts do not meet the surface of the hull, but count as buoyant: %1</source>
        <translation>Estas piezas no tocan la superficie del casco, pero cuentan como flotantes: %1</translation>
    </message>
</context>
<context>
    <name>evolute::HydrostaticsPage</name>
    <message>
        <source>MCT uses GMl, with KG %1</source>
        <translation>MCT usa GMl, con KG %1</translation>
    </message>
    <message>
        <source>MCT uses GMl, with KG %1, and the waterline&apos;s length, since there are no perpendiculars</source>
        <translation>MCT usa GMl, con KG %1, y la eslora en la flotación, ya que no hay perpendiculares</translation>
    </message>
    <message>
        <source>LCB</source>
        <translation>LCB</translation>
    </message>
    <message>
        <source>station 0 is at x = %1 and station 10 at %2. The fore body&apos;s curves are dashed</source>
        <translation>la sección 0 está en x = %1 y la 10 en %2. Las curvas del cuerpo de proa van a trazos</translation>
    </message>
    <message>
        <source>KN is for this trim, held at every heel</source>
        <translation>KN es para este asiento, fijo a todas las escoras</translation>
    </message>
    <message>
        <source>KN is for free trim, starting from level keel</source>
        <translation>KN es con asiento libre, partiendo de aguas iguales</translation>
    </message>
    <message>
        <source>the top of the table of offsets is taken as a flat, watertight deck</source>
        <translation>el límite superior de la cartilla se toma como una cubierta plana y estanca</translation>
    </message>
    <message>
        <source>Calculating hydrostatics</source>
        <translation>Calculando las hidrostáticas</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Asiento</translation>
    </message>
    <message>
        <source>Angle of trim: positive by the head, negative by the stern</source>
        <translation>Ángulo de asiento: positivo aproante, negativo apopante</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>The first draught in the tables</source>
        <translation>El primer calado de las tablas</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>The last draught in the tables</source>
        <translation>El último calado de las tablas</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>The step between the draughts in the tables</source>
        <translation>Entre los calados de las tablas</translation>
    </message>
    <message>
        <source>Draughts in the tables</source>
        <translation>Calados de las tablas</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>the first draught cannot be above the last</source>
        <translation>el primer calado no puede ser mayor que el último</translation>
    </message>
    <message>
        <source>the last draught cannot be below the first</source>
        <translation>el último calado no puede ser menor que el primero</translation>
    </message>
    <message>
        <source>the trim must lie between −45° and 45°</source>
        <translation>el asiento debe estar entre −45° y 45°</translation>
    </message>
    <message>
        <source>Curves of form</source>
        <translation>Curvas hidrostáticas</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Sectional areas</source>
        <translation>Curva de áreas</translation>
    </message>
    <message>
        <source>Bonjean curves</source>
        <translation>Curvas de Bonjean</translation>
    </message>
    <message>
        <source>Cross curves</source>
        <translation>Curvas cruzadas</translation>
    </message>
    <message>
        <source>trimmed %1</source>
        <translation>con asiento: %1</translation>
    </message>
</context>
<context>
    <name>evolute::ImportCommands</name>
    <message>
        <source>Reading the hull</source>
        <translation>Leyendo el casco</translation>
    </message>
    <message>
        <source>there is no table on the clipboard; copy its cells, with their headings, in a spreadsheet first</source>
        <translation>no hay ninguna tabla en el portapapeles; copie antes sus celdas, con los encabezados, en una hoja de cálculo</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>el portapapeles</translation>
    </message>
    <message>
        <source>Pasted hull</source>
        <translation>Casco pegado</translation>
    </message>
    <message>
        <source>Offsets as CSV (*.csv)</source>
        <translation>Cartilla en CSV (*.csv)</translation>
    </message>
    <message>
        <source>Offsets as a workbook (*.xlsx)</source>
        <translation>Cartilla en un libro (*.xlsx)</translation>
    </message>
    <message>
        <source>Surface as STL (*.stl)</source>
        <translation>Superficie en STL (*.stl)</translation>
    </message>
    <message>
        <source>Surface as OBJ (*.obj)</source>
        <translation>Superficie en OBJ (*.obj)</translation>
    </message>
    <message>
        <source>GHS geometry (*.gf)</source>
        <translation>Geometría GHS (*.gf)</translation>
    </message>
    <message>
        <source>Lines plan as DXF (*.dxf)</source>
        <translation>Plano de formas en DXF (*.dxf)</translation>
    </message>
    <message>
        <source>Lines plan as SVG (*.svg)</source>
        <translation>Plano de formas en SVG (*.svg)</translation>
    </message>
    <message>
        <source>Lines plan as PDF (*.pdf)</source>
        <translation>Plano de formas en PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export the hull</source>
        <translation>Exportar el casco</translation>
    </message>
    <message>
        <source>wrote %1</source>
        <translation>se ha escrito %1</translation>
    </message>
    <message>
        <source>Surfaces as IGES (*.igs)</source>
        <translation>Superficies como IGES (*.igs)</translation>
    </message>
    <message>
        <source>Surfaces as STEP (*.stp)</source>
        <translation>Superficies como STEP (*.stp)</translation>
    </message>
    <message>
        <source>Wetted hull as WAMIT panels (*.gdf)</source>
        <translation>Carena como paneles de WAMIT (*.gdf)</translation>
    </message>
</context>
<context>
    <name>evolute::ImportDialog</name>
    <message>
        <source>Reading the hull</source>
        <translation>Leyendo el casco</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Nothing had to be assumed or repaired.</source>
        <translation>No ha habido que suponer ni reparar nada.</translation>
    </message>
    <message>
        <source>There is no hull yet. The reason is below.</source>
        <translation>Aún no hay casco. El motivo figura debajo.</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>The volume of the whole hull</source>
        <translation>De todo el casco</translation>
    </message>
</context>
<context>
    <name>evolute::IncliningPlanner</name>
    <message>
        <source>Expected displacement</source>
        <translation>Desplazam. previsto</translation>
    </message>
    <message>
        <source>Expected GM</source>
        <translation>GM previsto</translation>
    </message>
    <message>
        <source>Shift of the weight</source>
        <translation>Traslado del peso</translation>
    </message>
    <message>
        <source>The distance from the centreline to the side is half the breadth</source>
        <translation>De crujía al costado hay media manga</translation>
    </message>
    <message>
        <source>Target heel</source>
        <translation>Escora deseada</translation>
    </message>
    <message>
        <source>From 1° to 4° to each side</source>
        <translation>De 1° a 4° a cada banda</translation>
    </message>
    <message>
        <source>Target deflection</source>
        <translation>Desviación deseada</translation>
    </message>
    <message>
        <source>Breadth</source>
        <translation>Manga</translation>
    </message>
    <message>
        <source>Period of a full roll</source>
        <translation>Periodo doble de balance</translation>
    </message>
    <message>
        <source>From port to starboard and back to port. Time several rolls</source>
        <translation>Babor, estribor y de nuevo babor; cronometre varios</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Preparación</translation>
    </message>
    <message>
        <source>Before the test</source>
        <translation>Antes de la prueba</translation>
    </message>
    <message>
        <source>GM from a timed roll, for small ships</source>
        <translation>GM por el periodo de balance, en buques pequeños</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Buque</translation>
    </message>
    <message>
        <source>it must be above zero, and at most 15°</source>
        <translation>debe ser mayor que cero y no pasar de 15°</translation>
    </message>
    <message>
        <source>Shift %1, and hang a pendulum of %2.</source>
        <translation>Traslade %1 y cuelgue un péndulo de %2.</translation>
    </message>
    <message>
        <source>GM is about %1, from %2 to %3.</source>
        <translation>GM es de unos %1, entre %2 y %3.</translation>
    </message>
    <message>
        <source> But the ship is over %1 long, and the factors do not apply to it.</source>
        <translation> Pero el buque mide más de %1, y los factores no le son aplicables.</translation>
    </message>
    <message>
        <source>Change the plan</source>
        <translation>Cambiar el plan</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>falta</translation>
    </message>
</context>
<context>
    <name>evolute::IncliningView</name>
    <message>
        <source>Pendulums</source>
        <translation>Péndulos</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Traslados</translation>
    </message>
    <message>
        <source>Slack tanks</source>
        <translation>Tanques parcialmente llenos</translation>
    </message>
    <message>
        <source>Surplus and missing weights</source>
        <translation>Pesos sobrantes y faltantes</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Leave out the outliers</source>
        <translation>Excluir las atípicas</translation>
    </message>
    <message>
        <source>Use as the project&apos;s lightship</source>
        <translation>Adoptar como buque en rosca</translation>
    </message>
    <message>
        <source>The draught at the perpendicular above the baseline, as the mean of both sides</source>
        <translation>Sobre la línea base en la perpendicular, como media de ambas bandas</translation>
    </message>
    <message>
        <source>Draught aft</source>
        <translation>Calado a popa</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Calado a proa</translation>
    </message>
    <message>
        <source>The density of the water, as measured alongside</source>
        <translation>Su densidad, medida al costado del buque</translation>
    </message>
    <message>
        <source>Hydrostatics from</source>
        <translation>Hidrostáticas de</translation>
    </message>
    <message>
        <source>The hull, at the actual trim</source>
        <translation>Casco, con su asiento real</translation>
    </message>
    <message>
        <source>Hydrostatic tables</source>
        <translation>Tablas hidrostáticas</translation>
    </message>
    <message>
        <source>Change the test&apos;s hydrostatics</source>
        <translation>Cambiar las hidrostáticas de la prueba</translation>
    </message>
    <message>
        <source>Lpp</source>
        <translation>Lpp</translation>
    </message>
    <message>
        <source>Breadth</source>
        <translation>Manga</translation>
    </message>
    <message>
        <source>For the report</source>
        <translation>Para el informe</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Puntal</translation>
    </message>
    <message>
        <source>LCF aft of midships</source>
        <translation>LCF a popa de ⊗</translation>
    </message>
    <message>
        <source>How far the centre of flotation is aft of midships</source>
        <translation>Distancia del centro de flotación a popa de la sección media</translation>
    </message>
    <message>
        <source>Design trim</source>
        <translation>Asiento proy.</translation>
    </message>
    <message>
        <source>The trim by the stern for which the tables were calculated</source>
        <translation>Apopante, para el que se hicieron las tablas</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Density of the tables</source>
        <translation>Densidad de tablas</translation>
    </message>
    <message>
        <source>The density of water for which the tables were calculated</source>
        <translation>La densidad para la que se hicieron las tablas</translation>
    </message>
    <message>
        <source>the sea</source>
        <translation>mar</translation>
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
        <translation>A proa de x = 0</translation>
    </message>
    <message>
        <source>MCT</source>
        <translation>MCT</translation>
    </message>
    <message>
        <source>Import readings</source>
        <translation>Importar lecturas</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>A table headed moment, and tangent or heel. It replaces these readings</source>
        <translation>Una tabla con los encabezados moment, y tangent o heel. Sustituye a estas lecturas</translation>
    </message>
    <message>
        <source>Weights and tanks on board</source>
        <translation>Pesos y tanques a bordo</translation>
    </message>
    <message>
        <source>Use the inclined lightship</source>
        <translation>Adoptar el buque en rosca de la prueba</translation>
    </message>
    <message>
        <source>Enter the hydrostatic tables at %1, the draught at LCF:</source>
        <translation>Entre en sus tablas con %1, el calado en F:</translation>
    </message>
    <message>
        <source>From the hydrostatic tables, at the draught at LCF:</source>
        <translation>De sus tablas, al calado en F:</translation>
    </message>
    <message>
        <source>the reading of pendulum %1 is an outlier</source>
        <translation>el péndulo %1 se aparta de la recta</translation>
    </message>
    <message>
        <source>This is the project&apos;s lightship</source>
        <translation>Es el buque en rosca del proyecto</translation>
    </message>
    <message>
        <source>Water density</source>
        <translation>Densidad del agua</translation>
    </message>
    <message>
        <source>Amidships</source>
        <translation>Calado medio</translation>
    </message>
    <message>
        <source>If it is given, the displacement is corrected for hog or sag</source>
        <translation>Si se indica, el desplazamiento se corrige por quebranto o arrufo</translation>
    </message>
    <message>
        <source>The hull hogs by %1.</source>
        <translation>El casco tiene un quebranto de %1.</translation>
    </message>
    <message>
        <source>The hull sags by %1.</source>
        <translation>El casco tiene un arrufo de %1.</translation>
    </message>
</context>
<context>
    <name>evolute::IntegrationPanels</name>
    <message>
        <source>Waterline</source>
        <translation>Línea de agua</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Error against step</source>
        <translation>Error según el paso</translation>
    </message>
</context>
<context>
    <name>evolute::LeakView</name>
    <message>
        <source>Where it leaks</source>
        <translation>Dónde no es estanca</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planta</translation>
    </message>
</context>
<context>
    <name>evolute::LessonBar</name>
    <message>
        <source>Previous step</source>
        <translation>Paso anterior</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Paso siguiente</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lección</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Make, change, open and save lessons</source>
        <translation>Crear, modificar, abrir y guardar lecciones</translation>
    </message>
    <message>
        <source>Lessons (*.json)</source>
        <translation>Lecciones (*.json)</translation>
    </message>
    <message>
        <source>New lesson from this view…</source>
        <translation>Nueva lección desde esta vista…</translation>
    </message>
    <message>
        <source>Open a lesson file…</source>
        <translation>Abrir un archivo de lección…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Abrir una lección</translation>
    </message>
    <message>
        <source>Add this view as the next step…</source>
        <translation>Añadir esta vista como paso siguiente…</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Añadir un paso</translation>
    </message>
    <message>
        <source>Change the caption and title…</source>
        <translation>Cambiar el texto y el título…</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Cambiar el paso</translation>
    </message>
    <message>
        <source>Delete this step…</source>
        <translation>Eliminar este paso…</translation>
    </message>
    <message>
        <source>Delete a step</source>
        <translation>Eliminar un paso</translation>
    </message>
    <message>
        <source>Delete step %1 of “%2”?</source>
        <translation>¿Eliminar el paso %1 de «%2»?</translation>
    </message>
    <message>
        <source>Save the lesson as a file…</source>
        <translation>Guardar la lección en un archivo…</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>Guardar la lección</translation>
    </message>
    <message>
        <source>Delete the lesson…</source>
        <translation>Eliminar la lección…</translation>
    </message>
    <message>
        <source>Delete a lesson</source>
        <translation>Eliminar una lección</translation>
    </message>
    <message>
        <source>Delete “%1” permanently?</source>
        <translation>¿Eliminar «%1» definitivamente?</translation>
    </message>
    <message>
        <source>No lesson</source>
        <translation>Sin lección</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>A lesson could not be read. %1</source>
        <translation>No se pudo leer una lección. %1</translation>
    </message>
    <message>
        <source>The arrow keys move the picture, and Esc ends the presentation.</source>
        <translation>Las flechas mueven la imagen y Esc termina la presentación.</translation>
    </message>
    <message>
        <source>Choose a lesson and step through it, or explore with the sliders and by dragging.</source>
        <translation>Elija una lección y sígala paso a paso, o explore con los deslizadores y arrastrando.</translation>
    </message>
    <message>
        <source>A step is a view and a caption. Your lessons are kept as you change them.</source>
        <translation>Un paso es una vista con su texto. Sus lecciones se guardan a medida que las cambia.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>The lesson&apos;s title</source>
        <translation>El título de la lección</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>What the class reads at this step</source>
        <translation>Lo que lee la clase en este paso</translation>
    </message>
    <message>
        <source>Time to move from the previous step</source>
        <translation>Llegar desde el paso anterior en</translation>
    </message>
    <message>
        <source>it must lie between 0 and 600 s</source>
        <translation>debe estar entre 0 y 600 s</translation>
    </message>
    <message>
        <source>Then release the body</source>
        <translation>Soltar después</translation>
    </message>
    <message>
        <source>the lesson needs a title</source>
        <translation>la lección necesita un título</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>Nueva lección</translation>
    </message>
    <message>
        <source>%1 (my copy)</source>
        <translation>%1 (mi copia)</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Write the lesson as a web page, slides, a worksheet or an animation</source>
        <translation>Escribe la lección como página web, diapositivas, hoja de ejercicios o animación</translation>
    </message>
    <message>
        <source>Write an exercise for this step…</source>
        <translation>Escribir un ejercicio para este paso…</translation>
    </message>
    <message>
        <source>Copy this step</source>
        <translation>Copiar este paso</translation>
    </message>
    <message>
        <source>Move this step earlier</source>
        <translation>Adelantar este paso</translation>
    </message>
    <message>
        <source>Move this step later</source>
        <translation>Retrasar este paso</translation>
    </message>
    <message>
        <source>Double-click to edit the caption</source>
        <translation>Haga doble clic para editar el texto</translation>
    </message>
    <message>
        <source>Replace this step with this view…</source>
        <translation>Sustituir este paso por esta vista…</translation>
    </message>
    <message>
        <source>Replace a step</source>
        <translation>Sustituir un paso</translation>
    </message>
    <message>
        <source>Replace the view of step %1? This cannot be undone.</source>
        <translation>¿Sustituir la vista del paso %1? No se puede deshacer.</translation>
    </message>
</context>
<context>
    <name>evolute::LimitCurve</name>
    <message>
        <source>Finding the limiting KG</source>
        <translation>Buscando el KG máximo</translation>
    </message>
    <message>
        <source>Choose some rules first.</source>
        <translation>Elija antes alguna norma.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
</context>
<context>
    <name>evolute::LimitView</name>
    <message>
        <source>Limiting KG</source>
        <translation>KG máximo</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>This needs the KG that the curve was drawn for, and rules that can all be evaluated.</source>
        <translation>Esto requiere el KG para el que se dibujó la curva, y normas que puedan evaluarse todas.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Form of the limit</source>
        <translation>Forma del límite</translation>
    </message>
    <message>
        <source>Maximum KG</source>
        <translation>KG máximo</translation>
    </message>
    <message>
        <source>Minimum GM</source>
        <translation>GM mínimo</translation>
    </message>
</context>
<context>
    <name>evolute::LineEditor</name>
    <message>
        <source>Rake the transom</source>
        <translation>Inclinar el espejo</translation>
    </message>
    <message>
        <source>Move a handle</source>
        <translation>Mover un tirador</translation>
    </message>
    <message>
        <source>There is no room for a handle there. Insert a station first.</source>
        <translation>Ahí no cabe un tirador. Inserte antes una sección.</translation>
    </message>
    <message>
        <source>Fair the line</source>
        <translation>Alisar la línea</translation>
    </message>
</context>
<context>
    <name>evolute::LinesCanvas</name>
    <message>
        <source>Body plan</source>
        <translation>Caja de cuadernas</translation>
    </message>
    <message>
        <source>Profile and half-breadth plan</source>
        <translation>Perfil y líneas de agua</translation>
    </message>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1; z %2</translation>
    </message>
    <message>
        <source>x %1, z %2</source>
        <translation>x %1; z %2</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1; y %2</translation>
    </message>
</context>
<context>
    <name>evolute::LinesView</name>
    <message>
        <source>Station %1, x %2</source>
        <translation>Sección %1, x %2</translation>
    </message>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1; z %2</translation>
    </message>
    <message>
        <source>Move points</source>
        <translation>Mover puntos</translation>
    </message>
    <message>
        <source>Nudge points</source>
        <translation>Ajustar puntos</translation>
    </message>
</context>
<context>
    <name>evolute::LiveVerdict</name>
    <message>
        <source>Checking the rules</source>
        <translation>Comprobando los criterios</translation>
    </message>
    <message>
        <source>Least margin</source>
        <translation>Margen mínimo</translation>
    </message>
    <message>
        <source>Of the criterion whose margin is the least share of its limit</source>
        <translation>Del criterio cuyo margen es la menor fracción de su límite</translation>
    </message>
</context>
<context>
    <name>evolute::LoadStudy</name>
    <message>
        <source>Calculating the loading condition</source>
        <translation>Calculando la condición de carga</translation>
    </message>
</context>
<context>
    <name>evolute::LoadTables</name>
    <message>
        <source>Sounding table</source>
        <translation>Tabla de sondas</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totales</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Tanque</translation>
    </message>
    <message>
        <source>Add a tank from a mesh…</source>
        <translation>Añadir tanque desde malla…</translation>
    </message>
    <message>
        <source>Tanks</source>
        <translation>Tanques</translation>
    </message>
    <message>
        <source>Or type a box in the last row; the hull clips it.</source>
        <translation>O escriba una caja en la última fila; el casco la recorta.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Lightship</source>
        <translation>Buque en rosca</translation>
    </message>
    <message>
        <source>Soundings</source>
        <translation>Sondas</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>FSM</source>
        <translation>MSL</translation>
    </message>
    <message>
        <source>Free-surface moment, for a liquid that is not among the tanks</source>
        <translation>Momento de superficie libre, para un líquido que no figura entre los tanques</translation>
    </message>
    <message>
        <source>Tank %1</source>
        <translation>Tanque %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 mín</translation>
    </message>
    <message>
        <source>%1 max</source>
        <translation>%1 máx</translation>
    </message>
    <message>
        <source>Positive to port</source>
        <translation>Positivo a babor</translation>
    </message>
    <message>
        <source>this tank&apos;s shape comes from its mesh</source>
        <translation>la forma de este tanque viene de su malla</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>The density of the contents</source>
        <translation>De su contenido</translation>
    </message>
    <message>
        <source>Perm.</source>
        <translation>Perm.</translation>
    </message>
    <message>
        <source>Permeability: the percentage of the tank&apos;s volume that liquid can fill</source>
        <translation>Permeabilidad: la fracción de su espacio que puede ocupar el líquido</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>From 98 % full, an ordinary tank counts as solid, and a cargo tank as if at 98 %. A consumable counts with its largest free-surface moment</source>
        <translation>A partir del 98 % de llenado, un tanque ordinario cuenta como sólido, y uno de carga como si estuviera al 98 %. Uno de consumo cuenta con su mayor momento de superficie libre</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>the lightship cannot contain tanks; paste that table under “Weights”</source>
        <translation>el buque en rosca no incluye tanques; pegue esa tabla en «Pesos»</translation>
    </message>
    <message>
        <source>Paste loads</source>
        <translation>Pegar pesos</translation>
    </message>
    <message>
        <source>Add a tank</source>
        <translation>Añadir un tanque</translation>
    </message>
    <message>
        <source>Meshes in metres and the ship&apos;s axes (*.stl *.obj)</source>
        <translation>Mallas en metros y en los ejes del buque (*.stl *.obj)</translation>
    </message>
    <message>
        <source>%1 is not a mesh</source>
        <translation>%1 no es una malla</translation>
    </message>
    <message>
        <source>These weights</source>
        <translation>Estos pesos</translation>
    </message>
    <message>
        <source>the pasted table contains several conditions; paste one of them, or import their file under “Conditions”</source>
        <translation>son varias condiciones; pegue una de ellas, o importe su archivo en «Condiciones»</translation>
    </message>
</context>
<context>
    <name>evolute::LoadingPage</name>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>All conditions</source>
        <translation>Todas las condiciones</translation>
    </message>
    <message>
        <source>Inclining test</source>
        <translation>Prueba de estabilidad</translation>
    </message>
    <message>
        <source>by the head</source>
        <translation>aproado</translation>
    </message>
    <message>
        <source>by the stern</source>
        <translation>apopado</translation>
    </message>
    <message>
        <source>loll</source>
        <translation>por GM negativo</translation>
    </message>
    <message>
        <source>to starboard</source>
        <translation>a estribor</translation>
    </message>
    <message>
        <source>to port</source>
        <translation>a babor</translation>
    </message>
    <message>
        <source>enter the lightship and the weights below, or import them under “Conditions”</source>
        <translation>indique abajo el buque en rosca y los pesos, o impórtelos en «Condiciones»</translation>
    </message>
</context>
<context>
    <name>evolute::LongLinesView</name>
    <message>
        <source>Handles</source>
        <translation>Tiradores</translation>
    </message>
    <message>
        <source>Long lines</source>
        <translation>Líneas</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Add a handle</source>
        <translation>Añadir tirador</translation>
    </message>
    <message>
        <source>A double-click on the line adds one too</source>
        <translation>Un doble clic en la línea también añade uno</translation>
    </message>
    <message>
        <source>Remove the handle</source>
        <translation>Quitar tirador</translation>
    </message>
    <message>
        <source>The line stays as it is</source>
        <translation>La línea queda como está</translation>
    </message>
    <message>
        <source>Add a chine…</source>
        <translation>Añadir codillo…</translation>
    </message>
    <message>
        <source>Remove the chine</source>
        <translation>Quitar codillo</translation>
    </message>
    <message>
        <source>Round it off into a bilge</source>
        <translation>Redondearlo en un pantoque</translation>
    </message>
    <message>
        <source>Fair the line</source>
        <translation>Alisar la línea</translation>
    </message>
    <message>
        <source>Make it the smooth curve through its handles</source>
        <translation>Convertirla en la curva suave que pasa por sus tiradores</translation>
    </message>
    <message>
        <source>Straight sections</source>
        <translation>Secciones rectas</translation>
    </message>
    <message>
        <source>Make the sections straight from this line to its neighbours</source>
        <translation>Hacer rectas las secciones entre esta línea y sus vecinas</translation>
    </message>
    <message>
        <source>Transom</source>
        <translation>Espejo</translation>
    </message>
    <message>
        <source>Drag a handle in a drawing, or type its place. The other handles stay where they are.</source>
        <translation>Arrastre un tirador en un dibujo o escriba su posición. Los demás no se mueven.</translation>
    </message>
    <message>
        <source>The rake is measured from the vertical. It is positive if the top is further aft than the foot.</source>
        <translation>La inclinación se mide desde la vertical. Es positiva si el canto alto está más a popa que el pie.</translation>
    </message>
    <message>
        <source>The angle of the bottom, from the keel to the lowest chine or to half the breadth.</source>
        <translation>El ángulo del fondo, desde la quilla hasta el codillo más bajo o hasta la mitad de la manga.</translation>
    </message>
    <message>
        <source>The angle of the topsides from the vertical, up to the sheer.</source>
        <translation>El ángulo del costado con la vertical, hasta la línea de cubierta.</translation>
    </message>
    <message>
        <source>The radius of the turn from the bottom into the side.</source>
        <translation>El radio del paso del fondo al costado.</translation>
    </message>
    <message>
        <source>A hull with a chine has no bilge radius. Remove the chine first.</source>
        <translation>Un casco con codillo no tiene radio de pantoque. Quite antes el codillo.</translation>
    </message>
    <message>
        <source>Add a chine</source>
        <translation>Añadir un codillo</translation>
    </message>
    <message>
        <source>The new chine lies on the present surface. Drag its handles afterwards.</source>
        <translation>El nuevo codillo queda sobre la superficie actual. Arrastre después sus tiradores.</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Por encima de</translation>
    </message>
    <message>
        <source>Share of the girth</source>
        <translation>Fracción del contorno</translation>
    </message>
    <message>
        <source>From that line up to the next</source>
        <translation>Desde esa línea hasta la siguiente</translation>
    </message>
    <message>
        <source>Straight sections on both sides of it</source>
        <translation>Secciones rectas a ambos lados</translation>
    </message>
</context>
<context>
    <name>evolute::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New hull…</source>
        <translation>&amp;Nuevo casco…</translation>
    </message>
    <message>
        <source>New ship from a &amp;table</source>
        <translation>Nuevo buque desde una &amp;tabla</translation>
    </message>
    <message>
        <source>My ship</source>
        <translation>Mi buque</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Abrir e&amp;jemplo</translation>
    </message>
    <message>
        <source>Biran&apos;s 3,900 t ship, from its table</source>
        <translation>Buque de 3900 t de Biran, según su tabla</translation>
    </message>
    <message>
        <source>Biran&apos;s 3,900 t ship</source>
        <translation>Buque de 3900 t de Biran</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>Import from the &amp;clipboard</source>
        <translation>Importar del &amp;portapapeles</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>In&amp;forme…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Next pane</source>
        <translation>Panel &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous pane</source>
        <translation>Panel &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Imperial units</source>
        <translation>&amp;Unidades imperiales</translation>
    </message>
    <message>
        <source>Change units</source>
        <translation>Cambiar las unidades</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Tema &amp;oscuro</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Pantalla completa</translation>
    </message>
    <message>
        <source>the language changes at the next start</source>
        <translation>el idioma cambiará en el próximo inicio</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>The translations are model-made</source>
        <translation>Las traducciones están hechas por un modelo de IA</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Help on this page</source>
        <translation>A&amp;yuda de esta página</translation>
    </message>
    <message>
        <source>&amp;First steps</source>
        <translation>&amp;Primeros pasos</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;About Evolute</source>
        <translation>&amp;Acerca de Evolute</translation>
    </message>
    <message>
        <source>About Evolute</source>
        <translation>Acerca de Evolute</translation>
    </message>
    <message>
        <source>Evolute %1: ship hydrostatics and stability.

It has no class approval. It uses Qt, and Qt Charts under the GNU General Public License, version 3.</source>
        <translation>Evolute %1: hidrostática y estabilidad del buque.

No está aprobado por ninguna sociedad de clasificación. Usa Qt, y Qt Charts bajo la Licencia Pública General de GNU, versión 3.</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Casco</translation>
    </message>
    <message>
        <source>Hydrostatics</source>
        <translation>Hidrostática</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Estabilidad</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Classroom</source>
        <translation>Aula</translation>
    </message>
    <message>
        <source>Digitizer</source>
        <translation>Digitalizador</translation>
    </message>
    <message>
        <source>Sailing</source>
        <translation>Vela</translation>
    </message>
    <message>
        <source>length %1, breadth %2, height %3 overall</source>
        <translation>eslora %1, manga %2 y altura %3 totales</translation>
    </message>
    <message>
        <source>This project has no hull. Its tables and traced curves are on the Stability page.
For a hull, choose File › New hull or File › Open.</source>
        <translation>Este proyecto no tiene casco. Sus tablas y curvas trazadas están en la página Estabilidad.
Para un casco, elija Archivo › Nuevo casco o Archivo › Abrir.</translation>
    </message>
    <message>
        <source>Pre&amp;sent</source>
        <translation>Pre&amp;sentar</translation>
    </message>
    <message>
        <source>End the presentation</source>
        <translation>Terminar la presentación</translation>
    </message>
</context>
<context>
    <name>evolute::MeshOptionsEditor</name>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Forward axis</source>
        <translation>Eje a proa</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Eje vertical</translation>
    </message>
    <message>
        <source>Mirror a half hull</source>
        <translation>Reflejar medio casco</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Línea base</translation>
    </message>
    <message>
        <source>at a height</source>
        <translation>a una altura</translation>
    </message>
    <message>
        <source>at the keel</source>
        <translation>en la quilla</translation>
    </message>
    <message>
        <source>Baseline height</source>
        <translation>Altura de la base</translation>
    </message>
    <message>
        <source>The height of the baseline in the file. Draughts and KG are measured from there</source>
        <translation>Dónde está la línea base en el archivo. Los calados y KG se miden desde ella</translation>
    </message>
    <message>
        <source>Lpp</source>
        <translation>Lpp</translation>
    </message>
    <message>
        <source>Length between perpendiculars, the aft one at x = 0</source>
        <translation>Eslora entre perpendiculares, con la de popa en x = 0</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>A mesh file does not say what its unit is or which way the ship points. Set them here until the drawing and the dimensions are right.</source>
        <translation>Un archivo de malla no dice cuál es su unidad ni hacia dónde apunta el buque. Ajústelo aquí hasta que el dibujo y las dimensiones sean correctos.</translation>
    </message>
    <message>
        <source>Deck an open boat</source>
        <translation>Cubrir un bote abierto</translation>
    </message>
    <message>
        <source>The top is</source>
        <translation>La tapa es</translation>
    </message>
    <message>
        <source>a deck</source>
        <translation>una cubierta</translation>
    </message>
    <message>
        <source>the waterline</source>
        <translation>la flotación</translation>
    </message>
    <message>
        <source>The file gives its unit, but not which way the ship points. Check the drawing and the dimensions.</source>
        <translation>El archivo da su unidad, pero no hacia dónde apunta el buque. Compruebe el dibujo y las dimensiones.</translation>
    </message>
    <message>
        <source>Layers and bodies</source>
        <translation>Capas y cuerpos</translation>
    </message>
</context>
<context>
    <name>evolute::NumberField</name>
    <message>
        <source>it must be above zero</source>
        <translation>debe ser mayor que cero</translation>
    </message>
</context>
<context>
    <name>evolute::OffsetEditor</name>
    <message>
        <source>%1 at station %2 is out of line; its neighbours suggest %3.</source>
        <translation>La cota %1 de la sección %2 se desvía; sus vecinas sugieren %3.</translation>
    </message>
</context>
<context>
    <name>evolute::OffsetModel</name>
    <message>
        <source>This value is read from the curve. Type here to give the station an offset on this waterline.</source>
        <translation>Leída de la curva. Si escribe aquí, la sección tendrá una cota en esta línea de agua.</translation>
    </message>
    <message>
        <source>Change offset</source>
        <translation>Cambiar cota</translation>
    </message>
    <message>
        <source>Change offsets</source>
        <translation>Cambiar cotas</translation>
    </message>
    <message numerus="yes">
        <source>That removed %n offsets beyond the new keel or deck. Undo brings them back.</source>
        <translation>
            <numerusform>Se ha quitado %n cota que quedaba fuera de la nueva quilla o cubierta. Deshacer la recupera.</numerusform>
            <numerusform>Se han quitado %n cotas que quedaban fuera de la nueva quilla o cubierta. Deshacer las recupera.</numerusform>
        </translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>fila %1, columna %2</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>No se ha cambiado nada.</translation>
    </message>
</context>
<context>
    <name>evolute::OffsetTables</name>
    <message>
        <source>Half-breadths</source>
        <translation>Semimangas</translation>
    </message>
    <message>
        <source>Points of a station</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>Points run from the keel to the deck, and may turn back, as at a bulb. The curve has a corner at each knuckle.</source>
        <translation>Los puntos van de la quilla a la cubierta y pueden retroceder, como en un bulbo. La curva forma un ángulo en cada codillo.</translation>
    </message>
    <message>
        <source>Use suggested offset</source>
        <translation>Usar la cota sugerida</translation>
    </message>
    <message>
        <source>Insert station…</source>
        <translation>Insertar sección…</translation>
    </message>
    <message>
        <source>Insert waterline…</source>
        <translation>Insertar línea de agua…</translation>
    </message>
    <message>
        <source>Insert point</source>
        <translation>Insertar punto</translation>
    </message>
    <message>
        <source>Delete stations</source>
        <translation>Eliminar secciones</translation>
    </message>
    <message>
        <source>Delete waterlines</source>
        <translation>Eliminar líneas de agua</translation>
    </message>
    <message>
        <source>Delete points</source>
        <translation>Eliminar puntos</translation>
    </message>
    <message>
        <source>%1:  x %2</source>
        <translation>%1:  x %2</translation>
    </message>
    <message>
        <source>In all, %1 offsets are marked.</source>
        <translation>En total hay %1 cotas marcadas.</translation>
    </message>
    <message>
        <source>Type or paste here, or drag points in the drawings. Shift-drag selects several.</source>
        <translation>Escriba o pegue aquí, o arrastre puntos en los dibujos. Mayús+arrastrar selecciona varios.</translation>
    </message>
    <message>
        <source>This hull has knuckles or inner sides, which only “Points of a station” shows. Drag points, or type here.</source>
        <translation>Este casco tiene codillos o costados interiores, que solo se ven en «Puntos de sección». Arrastre puntos o escriba aquí.</translation>
    </message>
    <message>
        <source>Use the suggestion</source>
        <translation>Usar la sugerencia</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Mostrarla</translation>
    </message>
</context>
<context>
    <name>evolute::OptionsEditor</name>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
</context>
<context>
    <name>evolute::PagePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>evolute::Panel</name>
    <message>
        <source>Point here for %1 more.</source>
        <translation>Señale aquí para ver %1 más.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Copy, save and more</source>
        <translation>Copiar, guardar y más</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Maximizar</translation>
    </message>
    <message>
        <source>Give this view the whole page, or bring the others back</source>
        <translation>Dar toda la página a esta vista, o recuperar las demás</translation>
    </message>
</context>
<context>
    <name>evolute::PartEditor</name>
    <message>
        <source>Add a part</source>
        <translation>Añadir una pieza</translation>
    </message>
    <message>
        <source>Delete the part</source>
        <translation>Eliminar la pieza</translation>
    </message>
</context>
<context>
    <name>evolute::PartForm</name>
    <message>
        <source>Counts as</source>
        <translation>Cuenta como</translation>
    </message>
    <message>
        <source>A buoyant part is watertight. A deducted one is open to the sea. One for windage only gives no buoyancy</source>
        <translation>Una pieza estanca da flotabilidad. Una deducida está abierta al mar. Una de solo viento no da flotabilidad</translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation>Simétrica</translation>
    </message>
    <message>
        <source>There is a second part at the same place on the other side</source>
        <translation>Hay una segunda pieza en el mismo lugar de la otra banda</translation>
    </message>
    <message>
        <source>Within the deck edge</source>
        <translation>Dentro de la borda</translation>
    </message>
    <message>
        <source>Only what stands over the deck counts, so that the part follows the ship&apos;s side</source>
        <translation>Solo cuenta lo que queda sobre la cubierta, de modo que la pieza sigue el costado</translation>
    </message>
    <message>
        <source>Taper</source>
        <translation>Estrechamiento</translation>
    </message>
    <message>
        <source>The size at the narrow end, or the chord at the tip, divided by the full size</source>
        <translation>El tamaño en el extremo estrecho, o la cuerda en la punta, dividido por el tamaño completo</translation>
    </message>
    <message>
        <source>Narrow end</source>
        <translation>Se estrecha</translation>
    </message>
    <message>
        <source>The end towards which the part tapers</source>
        <translation>El extremo hacia el que se estrecha la pieza</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Flecha</translation>
    </message>
    <message>
        <source>How far the leading edge at the tip lies aft of that at the root</source>
        <translation>Cuánto queda el borde de ataque de la punta a popa del de la raíz</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Eje</translation>
    </message>
    <message>
        <source>The direction of the cylinder&apos;s axis</source>
        <translation>La dirección del eje del cilindro</translation>
    </message>
    <message>
        <source>Fore and aft</source>
        <translation>Longitudinal</translation>
    </message>
    <message>
        <source>Athwartships</source>
        <translation>Transversal</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Forward of x = 0. An entry that passes the other end moves the whole part</source>
        <translation>A proa de x = 0. Un valor que pase del otro extremo mueve toda la pieza</translation>
    </message>
    <message>
        <source>The height above the baseline. What lies inside the hull counts only once</source>
        <translation>La altura sobre la línea base. Lo que queda dentro del casco cuenta una sola vez</translation>
    </message>
    <message>
        <source>Aft end</source>
        <translation>Extremo de popa</translation>
    </message>
    <message>
        <source>Forward end</source>
        <translation>Extremo de proa</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Breadth</source>
        <translation>Manga</translation>
    </message>
    <message>
        <source>The greatest breadth or thickness of the part</source>
        <translation>La mayor manga o espesor de la pieza</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>Centro y</translation>
    </message>
    <message>
        <source>To port of the centreline</source>
        <translation>A babor de crujía</translation>
    </message>
    <message>
        <source>The corners of the outline, in order</source>
        <translation>Los vértices del contorno, en orden</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
</context>
<context>
    <name>evolute::PartLinesView</name>
    <message>
        <source>Move the part</source>
        <translation>Mover la pieza</translation>
    </message>
</context>
<context>
    <name>evolute::ParticularsEditor</name>
    <message>
        <source>Particulars</source>
        <translation>Características</translation>
    </message>
    <message>
        <source>Grey figures come from the hull or the table. Type over one to use your own.</source>
        <translation>Los valores en gris proceden del casco o de la tabla. Escriba encima para usar los suyos.</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Buque</translation>
    </message>
    <message>
        <source>Wind and waves</source>
        <translation>Viento y olas</translation>
    </message>
    <message>
        <source>Sharp bilges</source>
        <translation>Pantoques vivos</translation>
    </message>
    <message>
        <source>Sharp bilges damp the roll in the weather criterion as much as the largest keels do</source>
        <translation>Amortiguan el balance del criterio meteorológico tanto como las mayores quillas de balance</translation>
    </message>
    <message>
        <source>Moving weights</source>
        <translation>Pesos móviles</translation>
    </message>
    <message>
        <source>Change the bilges</source>
        <translation>Cambiar los pantoques</translation>
    </message>
</context>
<context>
    <name>evolute::ParticularsForm</name>
    <message>
        <source>Particulars</source>
        <translation>Características</translation>
    </message>
    <message>
        <source>Smooth curves</source>
        <translation>Curvas suaves</translation>
    </message>
    <message>
        <source>Straight lines</source>
        <translation>Tramos rectos</translation>
    </message>
    <message>
        <source>How the offsets are joined</source>
        <translation>Cómo se unen los puntos de la cartilla</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métricas</translation>
    </message>
    <message>
        <source>Imperial</source>
        <translation>Imperiales</translation>
    </message>
    <message>
        <source>Change surface</source>
        <translation>Cambiar la superficie</translation>
    </message>
    <message>
        <source>Change units</source>
        <translation>Cambiar las unidades</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
</context>
<context>
    <name>evolute::PartsView</name>
    <message>
        <source>Parts</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>List of parts</source>
        <translation>Lista de piezas</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Cambiar el nombre</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Delete the part</source>
        <translation>Eliminar la pieza</translation>
    </message>
    <message>
        <source>This ship has no parts. Use “Add a part” for a deckhouse, a skeg, a keel, a cockpit or the like.</source>
        <translation>Este buque no tiene piezas. Use «Añadir una pieza» para una caseta, un quillote, una quilla, una bañera o algo similar.</translation>
    </message>
    <message>
        <source>From a mesh or CAD file…</source>
        <translation>De una malla o un archivo de CAD…</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Añadir una pieza</translation>
    </message>
    <message>
        <source>%1. Clear the tick to see the ship without it, or double-click to rename it</source>
        <translation>%1. Quite la marca para ver el buque sin ella, o haga doble clic para cambiarle el nombre</translation>
    </message>
    <message>
        <source>Switch the part on</source>
        <translation>Activar la pieza</translation>
    </message>
    <message>
        <source>Switch the part off</source>
        <translation>Desactivar la pieza</translation>
    </message>
</context>
<context>
    <name>evolute::Player</name>
    <message>
        <source>Go to a step</source>
        <translation>Ir a un paso</translation>
    </message>
</context>
<context>
    <name>evolute::PointsModel</name>
    <message>
        <source>Change knuckle</source>
        <translation>Cambiar codillo</translation>
    </message>
    <message>
        <source>Knuckle</source>
        <translation>Codillo</translation>
    </message>
    <message>
        <source>The curve has a corner at a knuckle</source>
        <translation>En un codillo la curva forma un ángulo</translation>
    </message>
    <message>
        <source>Half-breadth</source>
        <translation>Semimanga</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>the block is too wide: a point has a half-breadth, a height and a knuckle mark</source>
        <translation>el bloque es demasiado ancho: un punto tiene semimanga, altura y marca de codillo</translation>
    </message>
    <message>
        <source>write 1 for a knuckle and 0 for none</source>
        <translation>escriba 1 si es codillo y 0 si no</translation>
    </message>
    <message>
        <source>a half-breadth cannot be negative</source>
        <translation>una semimanga no puede ser negativa</translation>
    </message>
</context>
<context>
    <name>evolute::PolarChart</name>
    <message>
        <source>Polar</source>
        <translation>Polar</translation>
    </message>
    <message>
        <source>Wind at the sail</source>
        <translation>Viento en la vela</translation>
    </message>
    <message>
        <source>Wind at 10 m</source>
        <translation>Viento a 10 m</translation>
    </message>
    <message>
        <source>○ best to windward and to leeward</source>
        <translation>○ óptimos a barlovento y sotavento</translation>
    </message>
    <message>
        <source>- - with no heel limit</source>
        <translation>- - sin límite de escora</translation>
    </message>
    <message>
        <source>Wind ↓</source>
        <translation>Viento ↓</translation>
    </message>
    <message>
        <source>Course %1°</source>
        <translation>Rumbo %1°</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 con %2</translation>
    </message>
</context>
<context>
    <name>evolute::PolarStudy</name>
    <message>
        <source>Finding the best trims</source>
        <translation>Buscando los mejores trimados</translation>
    </message>
    <message>
        <source>Sweeping the controls</source>
        <translation>Barriendo los mandos</translation>
    </message>
    <message>
        <source>Disturbing the boat</source>
        <translation>Perturbando el barco</translation>
    </message>
    <message>
        <source>Polar of %1</source>
        <translation>Polar de %1</translation>
    </message>
    <message>
        <source>%1, with a wing sail</source>
        <translation>%1, con vela rígida</translation>
    </message>
    <message>
        <source>The small boat</source>
        <translation>El barco pequeño</translation>
    </message>
    <message>
        <source>The prototype</source>
        <translation>El prototipo</translation>
    </message>
    <message>
        <source>Your boat</source>
        <translation>Su barco</translation>
    </message>
    <message>
        <source>the table ends at %1, and its last speeds are used for stronger winds</source>
        <translation>la tabla termina en %1, y sus últimas velocidades se usan para vientos más fuertes</translation>
    </message>
</context>
<context>
    <name>evolute::PolarView</name>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>After a disturbance</source>
        <translation>Tras un impulso</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Resistencia</translation>
    </message>
    <message>
        <source>%1 kn</source>
        <translation>%1 kn</translation>
    </message>
    <message>
        <source>at the heel limit</source>
        <translation>en su límite</translation>
    </message>
    <message>
        <source>Best upwind</source>
        <translation>Mejor ceñida</translation>
    </message>
    <message>
        <source>Best downwind</source>
        <translation>Mejor popa</translation>
    </message>
    <message>
        <source>The course with the best velocity made good, in the selected wind</source>
        <translation>El rumbo que más avanza en la línea del viento, con el viento elegido</translation>
    </message>
    <message>
        <source>makes good %1</source>
        <translation>VMG %1</translation>
    </message>
    <message>
        <source>Select a course that the boat can sail.</source>
        <translation>Elija un rumbo al que pueda navegar.</translation>
    </message>
    <message>
        <source>Time with the controls fixed</source>
        <translation>Tiempo sin tocar los mandos</translation>
    </message>
    <message>
        <source>Heading error</source>
        <translation>Desvío de la proa</translation>
    </message>
    <message>
        <source>Speed, at the selected heel and leeway</source>
        <translation>Velocidad, con la escora y el abatimiento elegidos</translation>
    </message>
    <message>
        <source>Hull and keel</source>
        <translation>Casco y quilla</translation>
    </message>
    <message>
        <source>Keel</source>
        <translation>Quilla</translation>
    </message>
    <message>
        <source>Residuary</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Casco</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>Fricción</translation>
    </message>
    <message>
        <source>Induced</source>
        <translation>Inducida</translation>
    </message>
    <message>
        <source>Heel</source>
        <translation>Escora</translation>
    </message>
    <message>
        <source>This needs the wing-sailed boat.</source>
        <translation>Esto requiere el barco de vela rígida.</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>Foils</source>
        <translation>Perfiles</translation>
    </message>
</context>
<context>
    <name>evolute::Readouts</name>
    <message>
        <source>Copy figures</source>
        <translation>Copiar valores</translation>
    </message>
</context>
<context>
    <name>evolute::RecordModel</name>
    <message>
        <source>Row %1, %2: %3. It counts as empty%4.</source>
        <translation>Fila %1, %2: %3. Cuenta como vacía%4.</translation>
    </message>
    <message>
        <source>Row %1, %2: %3. It still counts as %4.</source>
        <translation>Fila %1, %2: %3. Sigue contando como %4.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Fila %1: %2</translation>
    </message>
    <message>
        <source>write 1 for yes and 0 for no</source>
        <translation>escriba 1 para sí y 0 para no</translation>
    </message>
    <message>
        <source>choose from %1</source>
        <translation>elija entre %1</translation>
    </message>
    <message>
        <source>the pasted block does not fit the table, so none of it was taken</source>
        <translation>el bloque pegado no cabe en la tabla, así que no se ha tomado nada</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>Insert a row</source>
        <translation>Insertar una fila</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Eliminar filas</translation>
    </message>
    <message>
        <source>Row %1, %2: %3. Nothing was changed.</source>
        <translation>Fila %1, %2: %3. No se ha cambiado nada.</translation>
    </message>
</context>
<context>
    <name>evolute::RecordTable</name>
    <message>
        <source>Insert a row above</source>
        <translation>Insertar una fila encima</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Eliminar filas</translation>
    </message>
</context>
<context>
    <name>evolute::ReportDialog</name>
    <message>
        <source>Writing the report</source>
        <translation>Generando el informe</translation>
    </message>
    <message>
        <source>Writing the workbook</source>
        <translation>Generando el libro</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Apartados</translation>
    </message>
    <message>
        <source>&amp;Save PDF…</source>
        <translation>&amp;Guardar PDF…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Save all &amp;tables…</source>
        <translation>Guardar las &amp;tablas…</translation>
    </message>
    <message>
        <source>The tables of all three reports, as one xlsx workbook</source>
        <translation>Las tablas de los tres informes, en un solo libro xlsx</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Pages: %1. Warnings: %2.</source>
        <translation>Páginas: %1. Avisos: %2.</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Guardar el informe</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Guardado como %1</translation>
    </message>
    <message>
        <source>Save all tables</source>
        <translation>Guardar todas las tablas</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Libro (*.xlsx)</translation>
    </message>
</context>
<context>
    <name>evolute::ResultView</name>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>The uncertainty of the value</source>
        <translation>La incertidumbre del valor</translation>
    </message>
</context>
<context>
    <name>evolute::Results</name>
    <message>
        <source>Building the hull</source>
        <translation>Construyendo el casco</translation>
    </message>
    <message>
        <source>Calculating the GZ curve</source>
        <translation>Calculando la curva GZ</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>this ship has no hull</source>
        <translation>este buque no tiene casco</translation>
    </message>
</context>
<context>
    <name>evolute::RollStudy</name>
    <message>
        <source>Rolling the ship</source>
        <translation>Calculando el balance</translation>
    </message>
    <message>
        <source>enter the radius of gyration at the left; for most ships it is 0.35 to 0.4 of the breadth</source>
        <translation>indique a la izquierda el radio de giro; en la mayoría de los buques es de 0,35 a 0,4 veces la manga</translation>
    </message>
    <message>
        <source>Change the roll settings</source>
        <translation>Cambiar los ajustes del balance</translation>
    </message>
</context>
<context>
    <name>evolute::RollView</name>
    <message>
        <source>Heel against time</source>
        <translation>Escora en el tiempo</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>Plano de fases</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Balance</translation>
    </message>
    <message>
        <source>Heel</source>
        <translation>Escora</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Vel. angular</translation>
    </message>
    <message>
        <source>Slope of the wave</source>
        <translation>Pendiente de la ola</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>a los %1</translation>
    </message>
    <message>
        <source>off the curve at %1</source>
        <translation>sale de la curva a los %1</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>a los %1</translation>
    </message>
    <message>
        <source>natural %1</source>
        <translation>natural %1</translation>
    </message>
    <message>
        <source>wind heeling lever</source>
        <translation>brazo del viento</translation>
    </message>
    <message>
        <source>Nothing makes the ship roll yet. At the left, set a gust, an initial heel or a wave.</source>
        <translation>Nada hace balancear aún al buque. Indique a la izquierda una racha, una escora inicial o una ola.</translation>
    </message>
</context>
<context>
    <name>evolute::RollingSection</name>
    <message>
        <source>Rolling</source>
        <translation>Balance</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Gust</source>
        <translation>Racha</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a los %2</translation>
    </message>
    <message>
        <source>Seen from astern</source>
        <translation>Desde popa</translation>
    </message>
    <message>
        <source>Seen from astern; the outline is only schematic</source>
        <translation>Visto desde popa; el contorno no es el suyo</translation>
    </message>
</context>
<context>
    <name>evolute::SailingPage</name>
    <message>
        <source>Polar</source>
        <translation>Polar</translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation>Travesía</translation>
    </message>
    <message>
        <source>Open a polar</source>
        <translation>Abrir una polar</translation>
    </message>
</context>
<context>
    <name>evolute::ScanEditor</name>
    <message>
        <source>Opening the image</source>
        <translation>Abriendo la imagen</translation>
    </message>
    <message>
        <source>Add image</source>
        <translation>Añadir imagen</translation>
    </message>
    <message>
        <source>Remove image</source>
        <translation>Quitar imagen</translation>
    </message>
    <message>
        <source>Change kind of trace</source>
        <translation>Cambiar el tipo de trazo</translation>
    </message>
    <message>
        <source>Delete trace</source>
        <translation>Eliminar trazo</translation>
    </message>
    <message>
        <source>Curve %1</source>
        <translation>Curva %1</translation>
    </message>
    <message>
        <source>Figure %1</source>
        <translation>Figura %1</translation>
    </message>
    <message>
        <source>Hole %1</source>
        <translation>Hueco %1</translation>
    </message>
    <message>
        <source>Waterline %1</source>
        <translation>Línea de agua %1</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Sección %1</translation>
    </message>
    <message>
        <source>Points %1</source>
        <translation>Puntos %1</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Trazar</translation>
    </message>
    <message>
        <source>Trace border</source>
        <translation>Trazar contorno</translation>
    </message>
    <message>
        <source>Add calibration point</source>
        <translation>Añadir punto de calibración</translation>
    </message>
    <message>
        <source>Pick tangent</source>
        <translation>Marcar la tangente</translation>
    </message>
    <message>
        <source>Following the line</source>
        <translation>Siguiendo la línea</translation>
    </message>
    <message>
        <source>Reading the axes</source>
        <translation>Leyendo los ejes</translation>
    </message>
    <message>
        <source>Use the axes that were read</source>
        <translation>Usar los ejes leídos</translation>
    </message>
    <message>
        <source>%1, another part</source>
        <translation>%1, otra parte</translation>
    </message>
    <message>
        <source>Turn the image</source>
        <translation>Girar la imagen</translation>
    </message>
    <message>
        <source>Change calibration</source>
        <translation>Cambiar la calibración</translation>
    </message>
    <message>
        <source>Ignore a region</source>
        <translation>Ignorar una zona</translation>
    </message>
    <message>
        <source>Profile %1</source>
        <translation>Perfil %1</translation>
    </message>
    <message>
        <source>all the points are placed; drag one to move it</source>
        <translation>todos los puntos están colocados; arrastre uno para moverlo</translation>
    </message>
    <message>
        <source>Stop ignoring a region</source>
        <translation>Dejar de ignorar una zona</translation>
    </message>
</context>
<context>
    <name>evolute::ScanView</name>
    <message>
        <source>Image</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Following the line</source>
        <translation>Siguiendo la línea</translation>
    </message>
    <message>
        <source>Opening the image…</source>
        <translation>Abriendo la imagen…</translation>
    </message>
    <message>
        <source>Move calibration point</source>
        <translation>Mover punto de calibración</translation>
    </message>
    <message>
        <source>Move point</source>
        <translation>Mover punto</translation>
    </message>
    <message>
        <source>Delete calibration point</source>
        <translation>Eliminar punto de calibración</translation>
    </message>
    <message>
        <source>Delete point</source>
        <translation>Eliminar punto</translation>
    </message>
    <message>
        <source>Insert point</source>
        <translation>Insertar punto</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Cut the trace</source>
        <translation>Cortar el trazado</translation>
    </message>
</context>
<context>
    <name>evolute::SeaBackdrop</name>
    <message>
        <source>Drawing the land</source>
        <translation>Dibujando la tierra</translation>
    </message>
    <message>
        <source>Reading wind and current</source>
        <translation>Leyendo viento y corriente</translation>
    </message>
    <message>
        <source>Wind, %1 %2</source>
        <translation>Viento, %1 %2</translation>
    </message>
    <message>
        <source>Current, %1 %2</source>
        <translation>Corriente, %1 %2</translation>
    </message>
</context>
<context>
    <name>evolute::SeaChart</name>
    <message>
        <source>Chart</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Synthetic ocean</source>
        <translation>Océano sintético</translation>
    </message>
    <message>
        <source>Synthetic wind</source>
        <translation>Viento sintético</translation>
    </message>
    <message>
        <source>%1 nmi at %2</source>
        <translation>%1 millas en %2</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Wind %1 from %2°</source>
        <translation>Viento de %1 del %2°</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Tierra</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Sin datos</translation>
    </message>
    <message>
        <source>Current %1 towards %2°</source>
        <translation>Corriente de %1 hacia el %2°</translation>
    </message>
    <message>
        <source>Move the start</source>
        <translation>Mover la salida</translation>
    </message>
    <message>
        <source>Move the destination</source>
        <translation>Mover el destino</translation>
    </message>
</context>
<context>
    <name>evolute::SectionView</name>
    <message>
        <source>Seen from astern</source>
        <translation>Desde popa</translation>
    </message>
    <message>
        <source>Fit the M-curve</source>
        <translation>Encuadrar la curva M</translation>
    </message>
    <message>
        <source>Fit the ship</source>
        <translation>Encuadrar el buque</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Babor</translation>
    </message>
    <message>
        <source>Starboard</source>
        <translation>Estribor</translation>
    </message>
    <message>
        <source>B-curve</source>
        <translation>Curva B</translation>
    </message>
    <message>
        <source>M-curve</source>
        <translation>Curva M</translation>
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
        <translation>Peso</translation>
    </message>
    <message>
        <source>Buoyancy</source>
        <translation>Empuje</translation>
    </message>
    <message>
        <source>M, %1 above B</source>
        <translation>M, %1 sobre B</translation>
    </message>
    <message>
        <source>G: the centre of gravity</source>
        <translation>G: el centro de gravedad</translation>
    </message>
    <message>
        <source>Gv: G raised by the free-surface correction</source>
        <translation>Gv: G elevado por la corrección por superficies libres</translation>
    </message>
    <message>
        <source>G′: G with the liquids at their true levels</source>
        <translation>G′: G con los líquidos ya corridos</translation>
    </message>
    <message>
        <source>B: the centre of buoyancy</source>
        <translation>B: el centro de carena</translation>
    </message>
    <message>
        <source>M: the metacentre at this heel</source>
        <translation>M: el metacentro a esta escora</translation>
    </message>
    <message>
        <source>Z: level with G on the line of buoyancy</source>
        <translation>Z: en la línea de empuje, a la altura de G</translation>
    </message>
    <message>
        <source>K: the baseline on the centreline</source>
        <translation>K: la línea base en crujía</translation>
    </message>
    <message>
        <source>Opening: %1</source>
        <translation>Abertura: %1</translation>
    </message>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1; z %2</translation>
    </message>
</context>
<context>
    <name>evolute::ShadedView</name>
    <message>
        <source>Drawing the hull</source>
        <translation>Dibujando el casco</translation>
    </message>
    <message>
        <source>3-D view</source>
        <translation>Vista 3D</translation>
    </message>
    <message>
        <source>Drag to orbit, Shift-drag to pan, and use the wheel to zoom. The marker on the GZ plot sets the heel</source>
        <translation>Arrastre para girar, use Mayús+arrastrar para desplazar y la rueda para ampliar. El marcador de la gráfica de GZ fija la escora</translation>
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
        <translation>Escaneo de fondo…</translation>
    </message>
    <message>
        <source>Lay a scanned lines plan from the Digitizer behind a view</source>
        <translation>Poner un plano de formas del Digitalizador detrás de una vista</translation>
    </message>
    <message>
        <source>Fair…</source>
        <translation>Alisar…</translation>
    </message>
    <message>
        <source>Move the points…</source>
        <translation>Mover los puntos…</translation>
    </message>
    <message>
        <source>Scale…</source>
        <translation>Escalar…</translation>
    </message>
    <message>
        <source>Shift Cp and LCB…</source>
        <translation>Variar Cp y LCB…</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>Transformar</translation>
    </message>
    <message>
        <source>Soft drag</source>
        <translation>Arrastre suave</translation>
    </message>
    <message>
        <source>A dragged point takes its neighbours along, in the 3-D view too. The wheel over the point changes the reach</source>
        <translation>El punto arrastrado lleva consigo a sus vecinos, también en la vista 3D. La rueda sobre el punto cambia el alcance</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Drags stop at round figures, and handles at stations and the design waterline too. Zoom in for finer steps</source>
        <translation>El arrastre se detiene en valores redondos, y los tiradores también en las secciones y en la flotación de proyecto. Amplíe para pasos más finos</translation>
    </message>
    <message>
        <source>Curvature comb</source>
        <translation>Peine de curvatura</translation>
    </message>
    <message>
        <source>Show the curvature of the chosen long line, or of the current station and the selected point&apos;s waterline. A fair line has an even comb</source>
        <translation>Mostrar la curvatura de la línea elegida, o de la sección actual y la línea de agua del punto seleccionado. Una línea alisada tiene un peine uniforme</translation>
    </message>
    <message>
        <source>Locked: %1</source>
        <translation>Bloqueado: %1</translation>
    </message>
</context>
<context>
    <name>evolute::ShapingView</name>
    <message>
        <source>Transom rake %1</source>
        <translation>Inclinación del espejo %1</translation>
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
        <translation>No se lee</translation>
    </message>
    <message>
        <source>Station number</source>
        <translation>N.º de sección</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>Posición x</translation>
    </message>
    <message>
        <source>Waterline</source>
        <translation>Línea de agua</translation>
    </message>
    <message>
        <source>Keel height</source>
        <translation>Altura de quilla</translation>
    </message>
    <message>
        <source>Keel half-breadth</source>
        <translation>Semimanga de quilla</translation>
    </message>
    <message>
        <source>Deck height</source>
        <translation>Altura de cubierta</translation>
    </message>
    <message>
        <source>Deck half-breadth</source>
        <translation>Semimanga de cubierta</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Brusca</translation>
    </message>
    <message>
        <source>Line height</source>
        <translation>Altura de línea</translation>
    </message>
    <message>
        <source>Line half-breadth</source>
        <translation>Semimanga de línea</translation>
    </message>
    <message>
        <source>Point y</source>
        <translation>y del punto</translation>
    </message>
    <message>
        <source>Point z</source>
        <translation>z del punto</translation>
    </message>
    <message>
        <source>Knuckle mark</source>
        <translation>Marca de codillo</translation>
    </message>
    <message>
        <source>WL %1</source>
        <translation>LA %1</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Sección</translation>
    </message>
</context>
<context>
    <name>evolute::StabilityPage</name>
    <message>
        <source>B-curve and M-curve</source>
        <translation>Curvas B y M</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>the heel must lie between −180° and 180°</source>
        <translation>la escora debe estar entre −180° y 180°</translation>
    </message>
    <message>
        <source>the water</source>
        <translation>el agua</translation>
    </message>
    <message>
        <source>the ship</source>
        <translation>el buque</translation>
    </message>
    <message>
        <source>Which of the two stays level in the drawing</source>
        <translation>Cuál de los dos queda horizontal en el dibujo</translation>
    </message>
    <message>
        <source>The paths of B and M as the ship heels. The M-curve is the evolute of the B-curve</source>
        <translation>Las trayectorias de B y M al escorar. La curva M, o evoluta metacéntrica, es la evoluta de la curva B</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Keep level</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>No limit: the rules need more data</source>
        <translation>Sin límite: faltan datos</translation>
    </message>
    <message>
        <source>No KG passes</source>
        <translation>Ningún KG cumple</translation>
    </message>
    <message>
        <source>Passes up to %1</source>
        <translation>Cumple hasta %1</translation>
    </message>
    <message>
        <source>Then “%1” fails</source>
        <translation>Después falla «%1»</translation>
    </message>
    <message>
        <source>Passes from %1 to %2</source>
        <translation>Cumple de %1 a %2</translation>
    </message>
</context>
<context>
    <name>evolute::Stage</name>
    <message>
        <source>Heeling the ship through a full turn</source>
        <translation>Girando el buque</translation>
    </message>
    <message>
        <source>Change the body</source>
        <translation>Cambiar el cuerpo</translation>
    </message>
    <message>
        <source>Change the topic</source>
        <translation>Cambiar el tema</translation>
    </message>
    <message>
        <source>Change the heel</source>
        <translation>Cambiar la escora</translation>
    </message>
</context>
<context>
    <name>evolute::Subject</name>
    <message>
        <source>Finding the highest KG</source>
        <translation>Buscando el KG máximo</translation>
    </message>
    <message>
        <source>Calculating the GZ curve</source>
        <translation>Calculando la curva GZ</translation>
    </message>
    <message>
        <source>type or paste the levers under “Booklet”; a curve needs at least three heels</source>
        <translation>escriba o pegue los brazos en «Cuaderno»; con tres escoras ya hay curva</translation>
    </message>
    <message>
        <source>enter KG at the left, to convert KN to GZ</source>
        <translation>indique a la izquierda el KG, para pasar de KN a GZ</translation>
    </message>
    <message>
        <source>Typed table</source>
        <translation>Tabla introducida</translation>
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
        <translation>Altura del centro de gravedad. La tabla o el trazo en sí no cambian</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>A displacement within the range of the table</source>
        <translation>Entre los de la tabla</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Sup. libres</translation>
    </message>
    <message>
        <source>Free-surface correction: the virtual rise of G that slack tanks cause</source>
        <translation>Corrección por superficies libres: la subida virtual de G que causan los tanques parcialmente llenos</translation>
    </message>
    <message>
        <source>Change KG</source>
        <translation>Cambiar KG</translation>
    </message>
</context>
<context>
    <name>evolute::TableOptionsEditor</name>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>The tinted cells are read as their headings say. To correct that, select rows, columns or a block, and use the controls below the sheet.</source>
        <translation>Las celdas coloreadas se leen según indican los encabezados. Para corregirlo, seleccione filas, columnas o un bloque y use la barra que hay bajo la hoja.</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Leer como</translation>
    </message>
    <message>
        <source>Height or name</source>
        <translation>Altura o nombre</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Do not read the selected rows or columns</source>
        <translation>No leer las filas o columnas seleccionadas</translation>
    </message>
    <message>
        <source>Include</source>
        <translation>Incluir</translation>
    </message>
    <message>
        <source>Read the selected stations, or restore the original role of the selected lines</source>
        <translation>Leer las secciones seleccionadas, o devolver a las líneas seleccionadas su función inicial</translation>
    </message>
    <message>
        <source>Use as the table</source>
        <translation>Usar como tabla</translation>
    </message>
    <message>
        <source>Look for the table only in the selected block, headings included</source>
        <translation>Buscar la tabla solo en el bloque seleccionado, encabezados incluidos</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Forget the corrections to range and roles</source>
        <translation>Olvidar las correcciones del rango y de las funciones</translation>
    </message>
    <message>
        <source>Stations are</source>
        <translation>Secciones en</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>filas</translation>
    </message>
    <message>
        <source>columns</source>
        <translation>columnas</translation>
    </message>
    <message>
        <source>Counted from</source>
        <translation>Contadas desde</translation>
    </message>
    <message>
        <source>the stern</source>
        <translation>la popa</translation>
    </message>
    <message>
        <source>the bow</source>
        <translation>la proa</translation>
    </message>
    <message>
        <source>Heights go</source>
        <translation>Alturas hacia</translation>
    </message>
    <message>
        <source>up</source>
        <translation>arriba</translation>
    </message>
    <message>
        <source>down</source>
        <translation>abajo</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>suave</translation>
    </message>
    <message>
        <source>straight</source>
        <translation>tramos rectos</translation>
    </message>
    <message>
        <source>Positions in</source>
        <translation>Posiciones en</translation>
    </message>
    <message>
        <source>Half-breadths in</source>
        <translation>Semimangas en</translation>
    </message>
    <message>
        <source>Heights in</source>
        <translation>Alturas en</translation>
    </message>
    <message>
        <source>Lpp</source>
        <translation>Lpp</translation>
    </message>
    <message>
        <source>Length between perpendiculars. It places numbered stations</source>
        <translation>Eslora entre perpendiculares. Sitúa las secciones numeradas</translation>
    </message>
    <message>
        <source>Station spacing</source>
        <translation>Sep. secciones</translation>
    </message>
    <message>
        <source>The distance from one whole station number to the next</source>
        <translation>De un número entero de sección al siguiente</translation>
    </message>
    <message>
        <source>Waterline spacing</source>
        <translation>Sep. líneas de agua</translation>
    </message>
    <message>
        <source>The distance from one whole waterline number to the next</source>
        <translation>De un número entero de línea de agua al siguiente</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Manga</translation>
    </message>
    <message>
        <source>Only for half-breadths that are fractions of the half-beam</source>
        <translation>Solo para semimangas dadas como fracción de la semimanga máxima</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>its height</source>
        <translation>su altura</translation>
    </message>
    <message>
        <source>its name</source>
        <translation>su nombre</translation>
    </message>
    <message>
        <source>The waterline&apos;s height or number, in the table&apos;s own unit</source>
        <translation>La altura o el número de la línea de agua, en la unidad de la propia tabla</translation>
    </message>
    <message>
        <source>A line&apos;s heights and half-breadths are paired by this name</source>
        <translation>Las alturas y las semimangas de una línea se emparejan por este nombre</translation>
    </message>
</context>
<context>
    <name>evolute::TableView</name>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy with headings</source>
        <translation>Copiar con encabezados</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Rellenar hacia abajo</translation>
    </message>
    <message>
        <source>Fill right</source>
        <translation>Rellenar hacia la derecha</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Guardar como CSV…</translation>
    </message>
    <message>
        <source>Save table</source>
        <translation>Guardar tabla</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tabla CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>evolute::TargetsView</name>
    <message>
        <source>Reshaping the hull</source>
        <translation>Transformando el casco</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Objetivos</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Lock %1</source>
        <translation>Bloquear %1</translation>
    </message>
    <message>
        <source>Hold this figure while you drag, and while you type other targets</source>
        <translation>Mantener este valor mientras arrastra y mientras escribe otros objetivos</translation>
    </message>
    <message>
        <source>Keep the breadth</source>
        <translation>Mantener la manga</translation>
    </message>
    <message>
        <source>These are the figures at the design draught and level keel. Type the one that you want, and the hull changes as little as it can. That also locks the figure. The length and the depth stay as they are.</source>
        <translation>Son los valores al calado de proyecto y sin asiento. Escriba el que desee y el casco cambiará lo menos posible. El valor queda además bloqueado. La eslora y el puntal no cambian.</translation>
    </message>
    <message>
        <source>Meet a target</source>
        <translation>Cumplir un objetivo</translation>
    </message>
    <message>
        <source>That edit changed a locked figure, so its lock is released: %1.</source>
        <translation>Esa edición cambió un valor bloqueado, así que se libera su bloqueo: %1.</translation>
    </message>
</context>
<context>
    <name>evolute::TopsidesEditor</name>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Windage area %1</source>
        <translation>Área expuesta %1</translation>
    </message>
    <message>
        <source>x %1, z %2</source>
        <translation>x %1; z %2</translation>
    </message>
    <message>
        <source>Openings and windage</source>
        <translation>Aberturas y viento</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>Forward of x = 0</source>
        <translation>A proa de x = 0</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>The height above the baseline</source>
        <translation>Sobre la línea base</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abertura</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>To port of the centreline</source>
        <translation>A babor de crujía</translation>
    </message>
    <message>
        <source>Both
sides</source>
        <translation>Ambas
bandas</translation>
    </message>
    <message>
        <source>There is a second opening at the same place on the other side</source>
        <translation>Tiene una simétrica en la otra banda</translation>
    </message>
    <message>
        <source>Immersion angle</source>
        <translation>Ángulo de inmersión</translation>
    </message>
    <message>
        <source>The smallest heel, to either side, at which the opening is immersed</source>
        <translation>La menor escora, a cualquier banda, a la que se sumerge</translation>
    </message>
    <message>
        <source>Openings</source>
        <translation>Aberturas</translation>
    </message>
    <message>
        <source>Windage profile x</source>
        <translation>x del perfil expuesto</translation>
    </message>
    <message>
        <source>Windage profile</source>
        <translation>Perfil expuesto al viento</translation>
    </message>
    <message>
        <source>it is under water when the ship is upright</source>
        <translation>está sumergida con el buque adrizado</translation>
    </message>
    <message>
        <source>An opening through which water could enter the hull</source>
        <translation>Un lugar por donde podría entrar agua</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Only an unprotected opening sets the downflooding angle</source>
        <translation>Solo una abertura sin protección fija el ángulo de inundación</translation>
    </message>
    <message>
        <source>Deck edge x</source>
        <translation>Cubierta x</translation>
    </message>
    <message>
        <source>Height of the deck at side. It is straight between the points, and level beyond them</source>
        <translation>Altura de la cubierta al costado; es recta entre los puntos y horizontal fuera de ellos</translation>
    </message>
    <message>
        <source>Deck edge</source>
        <translation>Borde de cubierta</translation>
    </message>
    <message>
        <source>Everything below the windage profile counts as windage, and gives no buoyancy. The dashed line is the deck edge; mark it if the hull includes a deckhouse.</source>
        <translation>Todo lo que queda bajo el perfil recibe viento, y nada de ello flota. El borde de cubierta es la línea de trazos; márquelo si el casco incluye una caseta.</translation>
    </message>
</context>
<context>
    <name>evolute::TraceFields</name>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>The area between these two heels is given below</source>
        <translation>El área entre estas dos escoras se da abajo</translation>
    </message>
    <message>
        <source>Area from</source>
        <translation>Área desde</translation>
    </message>
    <message>
        <source>to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>GM</source>
        <translation>GM</translation>
    </message>
    <message>
        <source>Type GM if you know it. Otherwise it comes from the picked tangent, or is estimated from the initial slope</source>
        <translation>Escriba GM si lo conoce. Si no, sale de la tangente marcada, o se estima por la pendiente inicial</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Drawn for KG</source>
        <translation>Para KG</translation>
    </message>
    <message>
        <source>The KG that the curve was drawn for. With it, the Stability page can change KG</source>
        <translation>El KG para el que se trazó la curva. Con él, la página Estabilidad puede cambiar KG</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Pick GM on the tangent</source>
        <translation>GM en la tangente</translation>
    </message>
    <message>
        <source>Show on the Stability page</source>
        <translation>Ver en Estabilidad</translation>
    </message>
    <message>
        <source>Station spacing</source>
        <translation>Sep. secciones</translation>
    </message>
    <message>
        <source>The distance from one whole station number to the next. Station 0 is at x = 0</source>
        <translation>La distancia entre dos números enteros de sección. La sección 0 está en x = 0</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>falta</translation>
    </message>
    <message>
        <source>Change the station spacing</source>
        <translation>Cambiar la separación entre secciones</translation>
    </message>
    <message>
        <source>The next station that you trace continues the steps between the last two</source>
        <translation>La siguiente sección que trace continúa el paso entre las dos últimas</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Sección %1</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>Posición x</translation>
    </message>
    <message>
        <source>The position of this station, forward of the aft perpendicular. You can type a unit with it, as in 12 ft</source>
        <translation>La posición de esta sección, a proa de la perpendicular de popa. Puede escribirla con su unidad, como 12 ft</translation>
    </message>
    <message>
        <source>Aft perpendicular at x</source>
        <translation>Perpendicular de popa en x</translation>
    </message>
    <message>
        <source>Where station 0 is on the x axis of this drawing</source>
        <translation>Dónde está la sección 0 en el eje x de este dibujo</translation>
    </message>
    <message>
        <source>Make the hull</source>
        <translation>Crear el casco</translation>
    </message>
    <message>
        <source>Replace the project&apos;s hull by one through the traced stations and profile</source>
        <translation>Sustituir el casco del proyecto por uno que pase por las secciones y el perfil trazados</translation>
    </message>
    <message>
        <source>Draw the project&apos;s hull over the scan</source>
        <translation>Dibujar el casco del proyecto sobre la imagen</translation>
    </message>
    <message>
        <source>Heel</source>
        <translation>Escora</translation>
    </message>
    <message>
        <source>The heel that this cross curve is for</source>
        <translation>La escora de esta curva KN</translation>
    </message>
    <message>
        <source>The assumed KG for which these curves give GZ. It is 0 for curves of KN</source>
        <translation>El KG supuesto para el que estas curvas dan GZ. Es 0 en las curvas de KN</translation>
    </message>
    <message>
        <source>Change the curve&apos;s KG</source>
        <translation>Cambiar el KG de la curva</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>KM</source>
        <translation>KM</translation>
    </message>
    <message>
        <source>Another quantity</source>
        <translation>Otra magnitud</translation>
    </message>
    <message>
        <source>Change what the curve shows</source>
        <translation>Cambiar lo que muestra la curva</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>This curve&apos;s own scale. Its value is “Value there” at “At x”, and grows by “Scale” for each unit of x</source>
        <translation>La escala propia de esta curva. Vale «Valor allí» en «En x», y crece «Escala» por cada unidad de x</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escalar</translation>
    </message>
    <message>
        <source>At x</source>
        <translation>En x</translation>
    </message>
    <message>
        <source>Value there</source>
        <translation>Valor allí</translation>
    </message>
    <message>
        <source>it cannot be zero</source>
        <translation>no puede ser cero</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>The step between the rows of the table</source>
        <translation>El paso entre las filas de la tabla</translation>
    </message>
    <message>
        <source>Change unit of the drawing</source>
        <translation>Cambiar la unidad del dibujo</translation>
    </message>
    <message>
        <source>Displacement in</source>
        <translation>Desplaz. en</translation>
    </message>
    <message>
        <source>Make the ship</source>
        <translation>Crear el buque</translation>
    </message>
    <message>
        <source>Make a table of KN from the cross curves on all images, with the draughts and KM of any hydrostatic curves</source>
        <translation>Crear una tabla de KN con las curvas de todas las imágenes, y con los calados y el KM de las curvas hidrostáticas que haya</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
</context>
<context>
    <name>evolute::TraceForm</name>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Trazo</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>Stability curve</source>
        <translation>Curva de estabilidad</translation>
    </message>
    <message>
        <source>Plane figure</source>
        <translation>Figura plana</translation>
    </message>
    <message>
        <source>Hole in a figure</source>
        <translation>Hueco en una figura</translation>
    </message>
    <message>
        <source>Half of a waterline</source>
        <translation>Media línea de agua</translation>
    </message>
    <message>
        <source>Station of a body plan</source>
        <translation>Sección de un casco</translation>
    </message>
    <message>
        <source>Points and distances</source>
        <translation>Puntos y distancias</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Begin another trace with the next click</source>
        <translation>Empezar otro trazo con el próximo clic</translation>
    </message>
    <message>
        <source>Rename trace</source>
        <translation>Renombrar trazo</translation>
    </message>
    <message>
        <source>A new trace</source>
        <translation>Un trazo nuevo</translation>
    </message>
    <message>
        <source>Trace the curve to see it here.</source>
        <translation>Trace la curva para verla aquí.</translation>
    </message>
    <message>
        <source>Cross curve</source>
        <translation>Curva KN</translation>
    </message>
    <message>
        <source>Hydrostatic curve</source>
        <translation>Curva hidrostática</translation>
    </message>
    <message>
        <source>Any other curve</source>
        <translation>Cualquier otra curva</translation>
    </message>
    <message>
        <source>Profile: stern, keel and stem</source>
        <translation>Perfil: popa, quilla y roda</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Normas</translation>
    </message>
    <message>
        <source>Choose the rules on the Stability page</source>
        <translation>Elija las normas en la página Estabilidad</translation>
    </message>
</context>
<context>
    <name>evolute::TrialView</name>
    <message>
        <source>Afloat</source>
        <translation>A flote</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastrar</translation>
    </message>
</context>
<context>
    <name>evolute::VariantChoice</name>
    <message>
        <source>New variant…</source>
        <translation>Nueva variante…</translation>
    </message>
    <message>
        <source>Rename the variant…</source>
        <translation>Renombrar la variante…</translation>
    </message>
    <message>
        <source>Delete the variant</source>
        <translation>Eliminar la variante</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>The variant that every page shows and edits</source>
        <translation>La variante que todas las páginas muestran y editan</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparar con</translation>
    </message>
    <message>
        <source>Show its lines in red, its GZ curve dashed, and how far each figure is from it</source>
        <translation>Mostrar sus líneas en rojo, su curva GZ a trazos y la diferencia de cada valor con ella</translation>
    </message>
    <message>
        <source>against</source>
        <translation>frente a</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>Switch the variant</source>
        <translation>Cambiar de variante</translation>
    </message>
    <message>
        <source>the last edit</source>
        <translation>la última edición</translation>
    </message>
    <message>
        <source>New variant</source>
        <translation>Nueva variante</translation>
    </message>
    <message>
        <source>Rename the variant</source>
        <translation>Renombrar la variante</translation>
    </message>
    <message>
        <source>A variant has its own hull, parts, openings and loading. A new one starts as a copy of the ship as it is now.</source>
        <translation>Una variante tiene su propio casco, piezas, aberturas y carga. Una nueva empieza como copia del buque tal como está.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
</context>
<context>
    <name>evolute::VerdictView</name>
    <message>
        <source>Criterion</source>
        <translation>Criterio</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Exigido</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Criterios</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>Select a criterion to see it on the curve.</source>
        <translation>Seleccione un criterio para verlo en la curva.</translation>
    </message>
    <message>
        <source>. See “Particulars”</source>
        <translation>. Véase «Características»</translation>
    </message>
    <message>
        <source>GM is only estimated from the initial slope of the curve</source>
        <translation>GM es solo una estimación a partir de la pendiente inicial de la curva</translation>
    </message>
</context>
<context>
    <name>evolute::VoyageControls</name>
    <message>
        <source>Downloading</source>
        <translation>Descargando</translation>
    </message>
    <message>
        <source>Open wind and current</source>
        <translation>Abrir viento y corriente</translation>
    </message>
    <message>
        <source>The boat is chosen on the Polar tab</source>
        <translation>El barco se elige en la pestaña Polar</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Latitude and longitude, as 27.5, -19 or 27°30&apos;N 19°W</source>
        <translation>Latitud y longitud, como 27.5, -19 o 27°30&apos;N 19°W</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Year-month-day and time, in UTC</source>
        <translation>Año-mes-día y hora, en UTC</translation>
    </message>
    <message>
        <source>Maximum duration</source>
        <translation>Duración máx.</translation>
    </message>
    <message>
        <source>Time between trims</source>
        <translation>Trimar cada</translation>
    </message>
    <message>
        <source>Between trims the boat keeps its angle to the wind, and turns when the wind turns</source>
        <translation>Entre trimados mantiene su ángulo con el viento, y gira cuando este rola</translation>
    </message>
    <message>
        <source>always</source>
        <translation>siempre</translation>
    </message>
    <message>
        <source>Arrival distance</source>
        <translation>Radio llegada</translation>
    </message>
    <message>
        <source>The boat has arrived when it is this near to the destination</source>
        <translation>Distancia al destino</translation>
    </message>
    <message>
        <source>Many start dates</source>
        <translation>Varias fechas de salida</translation>
    </message>
    <message>
        <source>Number of starts</source>
        <translation>Salidas</translation>
    </message>
    <message>
        <source>The number of voyages, from the start date onwards</source>
        <translation>Número de travesías, a partir de la fecha de salida</translation>
    </message>
    <message>
        <source>give a whole number from 1 to 2000</source>
        <translation>indique un número entero de 1 a 2000</translation>
    </message>
    <message>
        <source>Time between starts</source>
        <translation>Una cada</translation>
    </message>
    <message>
        <source>Wind and current</source>
        <translation>Viento y corriente</translation>
    </message>
    <message>
        <source>Open data…</source>
        <translation>Abrir datos…</translation>
    </message>
    <message>
        <source>NetCDF files of wind, current or both. Choose all the files of a series together</source>
        <translation>Archivos NetCDF de viento, de corriente o de ambos. Elija a la vez todos los archivos de una serie</translation>
    </message>
    <message>
        <source>NetCDF (*.nc *.nc4 *.cdf)</source>
        <translation>NetCDF (*.nc *.nc4 *.cdf)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Download data…</source>
        <translation>Descargar datos…</translation>
    </message>
    <message>
        <source>From Copernicus Marine, for this voyage&apos;s area and dates</source>
        <translation>De Copernicus Marine, para la zona y las fechas de esta travesía</translation>
    </message>
    <message>
        <source>Back to the synthetic ocean</source>
        <translation>Volver al océano sintético</translation>
    </message>
    <message>
        <source>Close the data</source>
        <translation>Cerrar los datos</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 archivos</translation>
    </message>
    <message>
        <source>Wind: %1</source>
        <translation>Viento: %1</translation>
    </message>
    <message>
        <source>synthetic</source>
        <translation>datos sintéticos</translation>
    </message>
    <message>
        <source>Current: %1</source>
        <translation>Corriente: %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Download data</source>
        <translation>Descargar datos</translation>
    </message>
    <message>
        <source>Download wind and current for %1?

That is up to about %2. It is kept in %3.</source>
        <translation>¿Descargar viento y corriente para %1?

Son como mucho unos %2. Se guardan en %3.</translation>
    </message>
</context>
<context>
    <name>evolute::VoyageStudy</name>
    <message>
        <source>Sailing</source>
        <translation>Navegando</translation>
    </message>
    <message>
        <source>Opening the data</source>
        <translation>Abriendo los datos</translation>
    </message>
    <message>
        <source>Open wind and current</source>
        <translation>Abrir viento y corriente</translation>
    </message>
</context>
<context>
    <name>evolute::VoyageView</name>
    <message>
        <source>Speeds</source>
        <translation>Velocidades</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Diario</translation>
    </message>
    <message>
        <source>All starts</source>
        <translation>Todas las salidas</translation>
    </message>
    <message>
        <source>Voyage shown</source>
        <translation>Travesía mostrada</translation>
    </message>
    <message>
        <source>Place start</source>
        <translation>Situar salida</translation>
    </message>
    <message>
        <source>Place destination</source>
        <translation>Situar destino</translation>
    </message>
    <message>
        <source>Then click on the chart. You can also drag the dot</source>
        <translation>Después haga clic en la carta. También puede arrastrar el punto</translation>
    </message>
    <message>
        <source>Export tracks…</source>
        <translation>Exportar derrotas…</translation>
    </message>
    <message>
        <source>Export the tracks</source>
        <translation>Exportar las derrotas</translation>
    </message>
    <message>
        <source>voyage</source>
        <translation>travesia</translation>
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
        <translation>Animar</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Since the start</source>
        <translation>Desde la salida</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>%1 UTC: %2 through the water</source>
        <translation>%1 UTC: %2 respecto al agua</translation>
    </message>
    <message>
        <source>Of %1 starts</source>
        <translation>De %1 salidas</translation>
    </message>
    <message>
        <source>Voyages that run out of data might still arrive, so the result is a range</source>
        <translation>Las que se quedan sin datos aún podrían llegar; por eso es un intervalo</translation>
    </message>
    <message>
        <source>%1–%2 % arrive</source>
        <translation>Llega el %1–%2 %</translation>
    </message>
    <message>
        <source>%1 % arrive</source>
        <translation>Llega el %1 %</translation>
    </message>
    <message>
        <source>%1 out of data</source>
        <translation>%1 sin datos</translation>
    </message>
    <message>
        <source>There is no voyage.</source>
        <translation>No hay travesía.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Over the ground</source>
        <translation>Sobre el fondo</translation>
    </message>
    <message>
        <source>Through the water</source>
        <translation>Respecto al agua</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Corriente</translation>
    </message>
</context>
<context>
    <name>evolute::Worker</name>
    <message>
        <source>there is not enough memory for this</source>
        <translation>no hay memoria suficiente para esto</translation>
    </message>
    <message>
        <source>internal error in Evolute: %1</source>
        <translation>Evolute tiene un fallo: %1</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>cancelado</translation>
    </message>
</context>
</TS>
