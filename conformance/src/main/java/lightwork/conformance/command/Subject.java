package lightwork.conformance.command;

/**
 * What the suite is being run on.
 *
 * @param lwtools whether to accept what lwtools 4.25 does where Lightwork corrects it: warnings on
 *     standard output, and its own wording
 */
public record Subject(Implementation implementation, boolean lwtools) {}
