package dev.facegraph.tolerancing;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A thread as a note gives it, such as {@code 4X M12x1.75-6H ↧ 20}.
 *
 * @param toleranceClass such as {@code 6H} or {@code 2B}, or empty
 */
record ThreadText(ThreadSize size, String toleranceClass, boolean leftHand, OptionalDouble length) {
    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,4})?|\\.\\d{1,4})";
    private static final String START = "(?:(?<![A-Za-z\\d./#])|(?<=\\d[xX]))";
    private static final String INCHES = "(?:\\d[- ])?\\d{1,2}/[1-9]\\d?|\\d?\\.\\d{1,4}|\\d{1,2}";
    private static final Pattern METRIC =
            Pattern.compile(START + "M ?" + NUMBER + "(?:\\s*(?:[xX×]|-(?=\\d?\\.\\d))\\s*" + NUMBER + ")?(?!\\d)");
    private static final Pattern UNIFIED = Pattern.compile(
            START + "(#|No\\. ?)?(" + INCHES + ")\"?\\s*[-xX]\\s*([1-9]\\d?)(?![\\d/])\\s*(UN(?:C|F|EF|S)?)?");
    private static final Pattern WHITWORTH =
            Pattern.compile(START + "(G|Rp|Rc|R) ?((?:\\d[- ])?\\d/\\d{1,2}|[12](?![\\d.,]))");
    private static final Pattern PIPE =
            Pattern.compile(START + "(" + INCHES + ")\"?(?:\\s*-\\s*[\\d.]{2,4})?\\s*(NPT|BSPT|BSP)");
    private static final Pattern CLASS = Pattern.compile("\\s*-?\\s*((?:[3-9][e-hEGH]){1,2}|[1-3][AB])(?![A-Za-z])");
    private static final Pattern DEPTH = Pattern.compile(
            "(?i)(?:[x×↧]|depth\\}?)\\s*" + NUMBER + "|" + NUMBER + "\\s*(?:mm|in|\")?\\s*(?:deep|dp|long|lg)\\b");
    private static final Pattern LEFT_HAND = Pattern.compile("(?<![A-Z])LH\\b");

    /** Words that name the screw that passes through a hole, not a thread in it. */
    private static final Pattern FOR_A_SCREW =
            Pattern.compile("(?i)clear|\\bfor\\s+(?:an?\\s+)?[M#\\d]|\\bSHCS\\b|\\b(?:cap|head) screw");

    /** No pitch is more than this share of its diameter, so a larger number after {@code M8x} is a length. */
    private static final double STEEPEST = 0.26;

    static Optional<ThreadText> find(String text) {
        if (FOR_A_SCREW.matcher(text).find()) return Optional.empty();
        return metric(text).or(() -> pipe(text)).or(() -> unified(text)).or(() -> whitworth(text));
    }

    /** The name with its class, such as {@code M12x1.25-6H}. */
    String designation() {
        return size.name() + (toleranceClass.isEmpty() ? "" : "-" + toleranceClass) + (leftHand ? "-LH" : "");
    }

    private static Optional<ThreadText> metric(String text) {
        Matcher found = METRIC.matcher(text);
        if (!found.find()) return Optional.empty();
        double diameter = number(found.group(1));
        double pitch = found.group(2) == null ? 0 : number(found.group(2));
        if (pitch > 0 && pitch <= STEEPEST * diameter) {
            return Optional.of(of(ThreadTable.metric(diameter, pitch), text.substring(found.end())));
        }
        return ThreadTable.coarse(diameter).map(size -> of(size, text.substring(found.end(1))));
    }

    private static Optional<ThreadText> unified(String text) {
        for (Matcher found = UNIFIED.matcher(text); found.find(); ) {
            String size = found.group(2).replace(' ', '-');
            double count = number(found.group(3));
            String letters = found.group(4);
            boolean whole = size.matches("\\d+");
            // Bare numbers, as in 10-32, are a thread only if they are all that is said.
            if (whole
                    && found.group(1) == null
                    && letters == null
                    && !found.group().strip().equals(text.strip())) {
                continue;
            }
            Optional<ThreadSize> known = whole ? ThreadTable.unified("#" + size, count) : Optional.empty();
            String named = whole && found.group(1) != null ? "#" + size : size;
            known = known.or(() -> ThreadTable.unified(named, count));
            if (known.isEmpty() && letters != null && 1 / count < STEEPEST * ThreadTable.inches(named)) {
                known = Optional.of(ThreadTable.special(named, count, letters));
            }
            if (known.isPresent()) return Optional.of(of(known.get(), text.substring(found.end())));
        }
        return Optional.empty();
    }

    private static Optional<ThreadText> pipe(String text) {
        Matcher found = PIPE.matcher(text);
        if (!found.find()) return Optional.empty();
        String size = found.group(1).replace(' ', '-');
        String family = found.group(2);
        return ThreadTable.first(each -> family.equals("NPT")
                        ? each.series() == ThreadSize.Series.NPT
                                && each.name().matches(Pattern.quote(size) + "-[\\d.]+ NPT")
                        : each.name().equals((family.equals("BSPT") ? "Rc" : "G") + size))
                .map(known -> of(known, text.substring(found.end())));
    }

    private static Optional<ThreadText> whitworth(String text) {
        Matcher found = WHITWORTH.matcher(text);
        // R1 and R2 are radii.
        if (!found.find() || found.group().matches("R ?\\d")) return Optional.empty();
        String name = found.group(1) + found.group(2).replace(' ', '-');
        return ThreadTable.first(each -> each.name().equals(name)).map(known -> of(known, text.substring(found.end())));
    }

    private static ThreadText of(ThreadSize size, String rest) {
        Matcher toleranceClass = CLASS.matcher(rest);
        Matcher depth = DEPTH.matcher(rest);
        double stated = depth.find() ? number(Objects.requireNonNullElse(depth.group(1), depth.group(2))) : 0;
        // Notes give no unit. A length that would be next to no thread in millimeters is in inches.
        boolean inches = stated < (size.name().startsWith("M") ? size.pitch() : size.majorDiameter() / 2);
        return new ThreadText(
                size,
                toleranceClass.lookingAt() ? toleranceClass.group(1) : "",
                LEFT_HAND.matcher(rest).find(),
                stated > 0 ? OptionalDouble.of(stated * (inches ? ThreadTable.INCH : 1)) : OptionalDouble.empty());
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }
}
