# Makes the parts of this folder. Run it here: occt-draw -b -f parts.tcl
pload MODELING XSDRAW
param write.surfacecurve.mode 0

proc keep {shape name} {
  upvar #0 $shape part
  newmodel
  stepwrite a part $name.step
}

# A 40 x 30 x 20 block with every edge rounded to a radius of 3.
box b 40 30 20
set rounds {}
foreach edge [explode b e] { lappend rounds 3 $edge }
eval blend rounded b $rounds
keep rounded rounded

# The same block with an upright bore of diameter 12, crossed off center by a hole of diameter 6 along x that breaks
# out of the bore's side.
pcylinder bore 6 20
ttranslate bore 20 15 0
plane along 0 20 10 1 0 0
pcylinder hole along 3 40
bcut bored b bore
bcut drilled bored hole
keep drilled drilled

# A bar of diameter 20 and length 50, with a groove, a chamfer on one end, a round on the other and a cross hole.
profile outline P 0 -1 0 1 0 0 X 8 T 2 2 Y 18 X -2 Y 4 X 2 Y 23 C 3 90 X -7
revol turned outline 0 0 0 0 0 1 360
plane across -15 0 35 1 0 0
pcylinder pin across 2 30
bcut shaft turned pin
keep shaft shaft
exit
