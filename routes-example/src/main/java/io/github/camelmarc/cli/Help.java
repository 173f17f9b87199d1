package io.github.camelmarc.cli;

/** The text of {@code --help}. */
final class Help {

    private static final int WIDTH = 100;
    private static final int FLAG_COLUMN = 28;

    private Help() {}

    static String overview() {
        StringBuilder text = new StringBuilder("Usage: marc COMMAND [FLAGS] [FILE...]\n\n");
        text.append("Reads, checks, converts and routes MARC records.\n\nCommands:\n");
        for (Commands.Entry entry : Commands.ALL) {
            text.append(String.format("  %-14s%s\n", entry.name(), entry.summary()));
        }
        return text.append("""

                Start with:
                  marc inspect vendor.mrc
                  marc convert vendor.mrc --to marcxml -o vendor.xml

                marc COMMAND --help explains a command, and marc --version prints the version.
                JAVA_OPTS reaches the JVM.
                """).toString();
    }

    static String of(String name, Command command) {
        StringBuilder text = new StringBuilder(("Usage: marc " + name + " " + command.synopsis()).strip());
        text.append("\n\n").append(command.description().strip()).append("\n");
        text.append(command.flags().isEmpty() ? "" : "\nFlags:\n");
        for (Flag flag : command.flags()) {
            String form = (flag.letter() == null ? "  " : "  -" + flag.letter() + ", ") + "--" + flag.name()
                    + (flag.valueName() == null ? "" : " " + flag.valueName());
            String choices = flag.choices().isEmpty() ? "" : ": " + String.join(", ", flag.choices());
            appendWrapped(text, form, flag.help() + choices);
        }
        return text.append("\nExamples:\n")
                .append(command.examples().stripIndent().strip().indent(2))
                .toString();
    }

    private static void appendWrapped(StringBuilder text, String form, String help) {
        StringBuilder line = new StringBuilder(form);
        for (String word : help.split(" ")) {
            if (line.length() + 1 + word.length() > WIDTH) {
                text.append(line).append('\n');
                line.setLength(0);
            }
            line.append(" ".repeat(Math.max(1, FLAG_COLUMN - line.length()))).append(word);
        }
        text.append(line).append('\n');
    }
}
