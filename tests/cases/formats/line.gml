Creator "a tool"
# A comment.
graph [
  directed 0
  edge [ source 1 target 2 length 3 ]
  node [ id 1 label "Aue" graphics [ x 0.0 y 0.0 fill "#FF0000" ] ]
  node [ id 2 label "B&uuml;hl" graphics [ x 3.0 y 0.0 ] ]
  node [ id 3 label "Celle" graphics [ x 3.0 y 4.0 ] ]
  node [ id 4 label "Den Haag" graphics [ x 9.0 y 12.0 ] ]
  edge [ source 2 target 3 length 4.5 ]
  edge [ source 3 target 4 length 10 graphics [ Line [ point [ x 1 y 1 ] ] ] ]
]
