package io.github.camelmarc.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Prints a completion script, made from the commands' own flags. */
final class CompletionCommand implements Command {

    @Override
    public String synopsis() {
        return "";
    }

    @Override
    public String description() {
        return "Prints a script that completes commands, flags and their values in bash and zsh.";
    }

    @Override
    public List<Flag> flags() {
        return List.of();
    }

    @Override
    public String examples() {
        return "source <(marc completion)";
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        StringBuilder cases = new StringBuilder();
        List<String> names = new ArrayList<>();
        for (Commands.Entry entry : Commands.ALL) {
            names.add(entry.name());
            StringBuilder flags = new StringBuilder("--help");
            for (Flag flag : Commands.named(entry.name()).flags()) {
                flags.append(" --").append(flag.name());
                if (!flag.choices().isEmpty()) {
                    cases.append(branch(entry.name() + ":--" + flag.name() + ":*", String.join(" ", flag.choices())));
                }
            }
            cases.append(branch(entry.name() + ":*:-*", flags.toString()));
        }
        console.print("""
                [ -n "${ZSH_VERSION-}" ] && autoload -U +X bashcompinit && bashcompinit
                _marc() {
                  local current=${COMP_WORDS[COMP_CWORD]} offers=
                  case ${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD-1]}:$current in
                %s  esac
                  [ "$COMP_CWORD" = 1 ] && offers='%s'
                  COMPREPLY=($(compgen -W "$offers" -- "$current"))
                }
                complete -o default -F _marc marc
                """.formatted(cases, String.join(" ", names)));
        return ExitStatus.OK;
    }

    private static String branch(String pattern, String offers) {
        return "    " + pattern + ") offers='" + offers + "' ;;\n";
    }
}
