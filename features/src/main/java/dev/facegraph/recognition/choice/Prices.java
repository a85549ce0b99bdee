package dev.facegraph.recognition.choice;

/**
 * Every price in recognition. The unit is one plain feature, and a price is about the length of a description: what
 * needs more numbers, or more assumptions, costs more. The cheapest explanation of the whole part wins.
 */
public final class Prices {
    // Faces that no feature takes.

    /** A patch that nothing explains. */
    public static final double UNEXPLAINED = 4;

    /** A patch that two chosen features both lie on. */
    public static final double SHARED = 0.15;

    /** A patch left to the protrusion that it is on; a boss of one patch is just cheaper. */
    public static final double ON_PROTRUSION = 1.05;

    // Bases.

    /** A side of a box on which no face lies. */
    public static final double LOST_SIDE = 0.75;

    /** The share of a block's skin that its cuts usually leave. */
    public static final double USUAL_SKIN = 0.6;

    /** The price of losing more than that, for the whole skin. */
    public static final double LOST_SKIN = 3;

    /** Choosing an outline that is as long as it is wide. A thin plate's is nearly free, as is a thin angle's. */
    public static final double THICK_OUTLINE = 3;

    /** How fast that price grows with the square of thickness over width. */
    public static final double OUTLINE_THICKENING = 7;

    /** Choosing hexagon or octagon bar, whose walls are then free. */
    public static final double STANDARD_BAR = 0.3;

    /** A wall of an outline that is not on its box. Two are cheaper than a step, and three dearer than a slot. */
    public static final double OUTLINE_WALL = 0.35;

    /** A further wall on the leg of an angle. Two are dearer than a step, which was cut into the section afterward. */
    public static final double WALL_ON_LEG = 0.55;

    /** A diameter or a shoulder of a turned part. */
    public static final double TURNED_FACE = 0.15;

    /** A cone, a torus or a recess of a turned part; a hole, a fillet or an even chamfer of any size is cheaper. */
    public static final double TURNED_EDGE = 1.1;

    /** Giving up on a simple stock of which nothing is left. */
    public static final double FORMED = 0.6;

    /** Added for giving up on one whose skin is whole, and by the square of the share that is left for less. */
    public static final double WHOLE_SKIN = 2.4;

    /** A face of a formed shape. */
    public static final double FORMED_FACE = 1;

    /** A hollow one, which is more often the work of a tool.  */
    public static final double FORMED_HOLLOW = 2.6;

    // Features.

    /** A whole feature of a standard shape. */
    public static final double PLAIN = 1;

    /** Decides between readings that are otherwise alike. */
    public static final double TIE = 1e-3;

    public static final double VOID = 0;

    /** A bend; cheaper than the two fillets that its skins also look like. */
    public static final double BEND = 0.1;

    /** An annular groove is likelier than the hole and the boss that its walls would also make. */
    public static final double GROOVE = 0.95;

    /** A chain of edge breaks that is small beside the part, as most are. */
    public static final double SLIGHT_BREAK = 0.3;

    /** A large one; where it and another feature fit, it is still the likelier. */
    public static final double LARGE_BREAK = 0.95;

    /** The share of the part's size from which a break is large. */
    public static final double LARGE_BREAK_SHARE = 0.06;

    /** Added for a chamfer whose legs differ. */
    public static final double UNEVEN_LEGS = 0.2;

    /** Added for a break that stops at a face of its own. Only a slight one is cheaper than the step that it also is. */
    public static final double STOP = 0.7;

    /** The most that such a break costs, which is less than a step with a lost wall. */
    public static final double STOPPED_BREAK = 1.2;

    /** Added for each link of a chain. */
    public static final double LINK = 0.02;

    /** A narrow saw cut; cheaper than its two walls in an outline. */
    public static final double SLIT = 0.65;

    /** A gusset that is flush with a side; two are cheaper than the pocket between them. */
    public static final double GUSSET = 0.6;

    /** A round boss that stands on several faces, or touches the outline. */
    public static final double HUB = 1.2;

    /** A pad that stands on several faces, or reaches the outline. */
    public static final double PAD = 1.4;

    /** Added for each wall of a pad whose top is the stock's: it may only be what cuts have left standing. */
    public static final double LEFT_STANDING = 0.5;

    /** A groove along a path; cheaper than a pocket around a boss. */
    public static final double PATH_GROOVE = 1.5;

    /** A text, however many letters; cheaper than one of them as a pocket. */
    public static final double ENGRAVING = 0.9;

    /** A pocket of any outline: dearer than a standard one, and cheaper than two. */
    public static final double FREE_POCKET = 1.8;

    /** A slot or a step of any outline. */
    public static final double FREE_RECESS = 2.6;

    /** Added for each of its walls that bulges into it, as that of a hub does. */
    public static final double BULGING_WALL = 1.1;

    /** Added for taking away the whole stock, and in proportion for less: so much air is more likely the part's shape. */
    public static final double CUT_AWAY = 8;

    /** A passage of any outline, before the price of its pieces. */
    public static final double FREE_PASSAGE = 1.3;

    /** Each convex corner in a deep outline could be where two simple cuts cross, so it costs a little more than a cut. */
    public static final double OUTLINE_PIECE = 1.3;

    /** The most that an outline costs, however many corners it has. */
    public static final double DEAREST_OUTLINE = 5.5;

    /** A through slot of any section. */
    public static final double FREE_SLOT = 1.9;

    /** A hollow of any shape: dearer than any reading that knows the shape, and just cheaper than one patch unexplained. */
    public static final double FREE_SHAPE = 3.9;

    /** Added for each further piece of it. */
    public static final double FREE_PIECE = 1;

    /** And for each further patch. */
    public static final double FREE_PATCH = 0.2;

    /** A small hollow of any shape in the body: cheaper than three faces of a formed shape. */
    public static final double ENCLOSED_HOLLOW = 2.8;

    // What each assumption adds to a reading.

    /** A bore of which less than half is left. */
    public static final double FRAGMENT = 0.2;

    /** A wall that other features have cut away altogether. */
    public static final double LOST_WALL = 0.25;

    /** Walls that meet at exactly 120° are evidence in themselves, so the lost ones of a hexagon weigh less. */
    public static final double LOST_HEXAGON_WALL = 0.05;

    public static final double LOST_FLOOR = 0.3;

    /** A side that is known from a corner radius, though its flat is gone. */
    public static final double LOST_FLAT = 0.1;

    /** An outline with no symmetry, where a regular one would need fewer numbers. */
    public static final double IRREGULAR = 0.05;

    /** A cut that is not square to the stock. */
    public static final double ASKEW = 0.4;

    /** An outline that meets the stock's sides otherwise than its type should. */
    public static final double MISPLACED = 0.7;

    /** A shape that the usual vocabulary has no name for. */
    public static final double UNUSUAL = 0.6;

    /** Two or more faces that run on far beyond the cut, as the legs of an angle do between two gussets. */
    public static final double BORROWED_FACES = 0.8;

    /** Material in the way of the tool. */
    public static final double BLOCKED = 1.1;

    /** The same for a cut through a thin wall, which the tool comes right out of, and for a keyway along its bore. */
    public static final double BLOCKED_FAR_OFF = 0.2;

    /** Beyond this a reading is a guess, and its faces are better left unexplained. */
    public static final double MOST_DOUBT = 1.9;

    private Prices() {}
}
