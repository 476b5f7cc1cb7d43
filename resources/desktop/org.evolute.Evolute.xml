<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-evolute">
    <comment>Evolute project</comment>
    <comment xml:lang="es">Proyecto de Evolute</comment>
    <comment xml:lang="nb">Evolute-prosjekt</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.evolute.Evolute"/>
    <glob pattern="*.evolute"/>
  </mime-type>
</mime-info>
