package io.github.camelmarc.gateway.account;

/** Something that {@code --once} waits for. */
public interface Activity {

    /** Returns true if nothing is being done and nothing waits to be done. */
    boolean isIdle();

    Trouble trouble();
}
