# Completes marc's commands, flags and values. Source this file from ~/.bashrc or ~/.zshrc, with marc on the PATH.
eval "$(marc completion)"
