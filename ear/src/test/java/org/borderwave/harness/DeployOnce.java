package org.borderwave.harness;

import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.event.container.AfterStart;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;

/** Has Arquillian deploy once for the whole run, where it would otherwise deploy for every test class. */
public class DeployOnce implements LoadableExtension {
    private static volatile boolean deployed;

    static boolean succeeded() {
        return deployed;
    }

    @Override
    public void register(ExtensionBuilder builder) {
        builder.observer(DeployOnce.class);
    }

    public void deploy(@Observes AfterStart event) throws Exception {
        DeployableContainer<?> wildFly = event.getDeployableContainer();
        TestStack stack = TestStack.get();
        EnterpriseArchive ear = TestEar.create();
        if (stack.hasEarlierDeployment()) {
            wildFly.undeploy(ear);
        }
        stack.empty();
        ServerLog log = stack.logFromNow();
        try {
            wildFly.deploy(ear);
            deployed = true;
        } catch (DeploymentException e) {
            throw new IllegalStateException(
                    "The EAR did not deploy." + log.errors().orElse(" " + e));
        }
    }
}
