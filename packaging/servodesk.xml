<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-servodesk-project">
    <comment>ServoDesk project</comment>
    <comment xml:lang="cs">Projekt ServoDesk</comment>
    <sub-class-of type="application/json"/>
    <icon name="servodesk"/>
    <glob pattern="*.sdproj"/>
  </mime-type>
  <mime-type type="application/x-servodesk-parameters">
    <comment>Servo drive parameters</comment>
    <comment xml:lang="cs">Parametry servopohonu</comment>
    <sub-class-of type="application/json"/>
    <icon name="servodesk"/>
    <glob pattern="*.sdparams"/>
  </mime-type>
  <mime-type type="application/x-servodesk-cam">
    <comment>Cam design</comment>
    <comment xml:lang="cs">Návrh vačky</comment>
    <sub-class-of type="application/json"/>
    <icon name="servodesk"/>
    <glob pattern="*.sdcam"/>
  </mime-type>
  <mime-type type="application/x-servodesk-capture">
    <comment>Oscilloscope capture</comment>
    <comment xml:lang="cs">Záznam osciloskopu</comment>
    <icon name="servodesk"/>
    <glob pattern="*.sdcap"/>
  </mime-type>
  <mime-type type="application/x-canopen-eds">
    <comment>CANopen device description</comment>
    <comment xml:lang="cs">Popis zařízení CANopen</comment>
    <sub-class-of type="text/plain"/>
    <icon name="servodesk"/>
    <glob pattern="*.eds"/>
    <glob pattern="*.dcf"/>
  </mime-type>
</mime-info>
