<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.evolute.Evolute</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Evolute</name>
  <summary>Ship hydrostatics and stability</summary>
  <summary xml:lang="es">Hidrostática y estabilidad del buque</summary>
  <summary xml:lang="nb">Hydrostatikk og stabilitet for skip</summary>
  <description>
    <p>
      Evolute works out a ship's hydrostatics and righting levers from a table of offsets or a mesh, and follows
      each change of hull, heel or loading at once.
    </p>
    <ul>
      <li>Loading conditions, tanks, the inclining test and stability rules, with reports</li>
      <li>Lessons on the metacentre and its evolute, for a projector</li>
      <li>Areas and a verdict from a scanned stability curve</li>
      <li>The polar and the voyage of a small sailing craft</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.evolute.Evolute.desktop</launchable>
  <provides>
    <binary>evolute</binary>
    <mediatype>application/x-evolute</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
