package io.github.camelmarc.bench;

/** The least that a Java process can take: the yardstick for start-up. */
public final class EmptyProgram {

    private EmptyProgram() {}

    public static void main(String[] arguments) {}
}
