# Makes cup.step, a cylinder of radius 5 and height 8 without its lid. Run here: occt-draw -b -f cup.tcl
pload MODELING XSDRAW
pcylinder can 5 8
explode can f
shape cup Sh
add can_1 cup
add can_3 cup
param write.surfacecurve.mode 0
stepwrite a cup cup.step
