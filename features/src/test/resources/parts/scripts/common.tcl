# Helpers for the test parts. Run a script with `occt-draw -b -f holes.tcl`; it writes ../NAME.step.gz.
source [file join [file dirname [info script]] ../../../../../../samples/scripts/shapes.tcl]

proc start {dx dy dz} { uplevel #0 [list box part 0 0 0 $dx $dy $dz] }
proc remove {x y z dx dy dz} { block $x $y $z $dx $dy $dz; cut }

# Makes `tool` a cylinder from the center of one end.
proc rod {origin axis diameter length} {
    uplevel #0 "plane foot $origin $axis; pcylinder tool foot [expr {$diameter / 2.0}] $length"
}
proc drill {origin axis diameter length} { rod $origin $axis $diameter $length; cut }

# Makes `tool` an upright regular prism from the center of its foot.
proc polygon {x y z sides radius height} {
    for {set i 0} {$i < $sides} {incr i} {
        set angle [expr {2 * acos(-1) * $i / $sides}]
        lappend points [list [expr {$x + $radius * cos($angle)}] [expr {$y + $radius * sin($angle)}] $z]
    }
    extruded $points "0 0 $height"
}

proc keep {name} {
    uplevel #0 { compound part part }
    save_part $name
    exec gzip -9nf [file join [file dirname [info script]] .. $name.step]
}
