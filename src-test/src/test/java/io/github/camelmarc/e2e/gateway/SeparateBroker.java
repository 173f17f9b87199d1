package io.github.camelmarc.e2e.gateway;

import io.github.camelmarc.testing.Product;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.apache.activemq.artemis.core.server.JournalType;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager;

/** An Artemis with its stock address settings and one user, as a process of its own. */
final class SeparateBroker {

    static final String USER = "gateway";

    private static final String READY = "The broker is ready.";

    private SeparateBroker() {}

    static Process start(Path folder, String acceptor, String password) throws Exception {
        Site site = new Site(Files.createDirectories(folder));
        Process broker = Product.java(List.of("-Xmx256m"), SeparateBroker.class.getName(), folder, acceptor, password)
                .redirectErrorStream(true)
                .redirectOutput(site.path("log").toFile())
                .start();
        site.await("the broker's start", broker, () -> site.log().contains(READY));
        return broker;
    }

    public static void main(String[] arguments) throws Exception {
        Configuration configuration = new ConfigurationImpl()
                .setJournalType(JournalType.NIO)
                .setMaxDiskUsage(-1)
                .setJMXManagementEnabled(false)
                .addAcceptorConfiguration("tcp", arguments[1]);
        configuration.setBrokerInstance(new File(arguments[0]));
        ActiveMQSecurityManager security = new ActiveMQSecurityManager() {
            @Override
            public boolean validateUser(String user, String password) {
                return USER.equals(user) && arguments[2].equals(password);
            }

            @Override
            public boolean validateUserAndRole(String user, String password, Set<Role> roles, CheckType check) {
                return validateUser(user, password);
            }
        };
        ActiveMQServers.newActiveMQServer(configuration, null, security, true).start();
        System.out.println(READY);
        // Ends with the test that started it, even if that is killed.
        System.in.read();
        Runtime.getRuntime().halt(0);
    }
}
