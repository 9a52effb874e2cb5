<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="a"><coordinates><x>0.0</x><y>0.0</y></coordinates></node>
   <node id="b"><coordinates><x>1.0</x><y>0.0</y></coordinates></node>
   <node id="c"><coordinates><x>2.0</x><y>0.0</y></coordinates></node>
  </nodes>
  <links>
   <link id="L1"><source>a</source><target>b</target><setupCost>7</setupCost>
    <additionalModules><addModule><capacity>40</capacity><cost>70</cost></addModule></additionalModules></link>
   <link id="L3"><source>b</source><target>c</target><setupCost>8</setupCost>
    <additionalModules><addModule><capacity>40</capacity><cost>80</cost></addModule></additionalModules></link>
  </links>
 </networkStructure>
 <demands><demand id="D1"><source>a</source><target>c</target></demand></demands>
</network>
