package dev.lcpa.api.http;

import org.apache.catalina.core.StandardHost;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Puts the {@link ProblemReportValve} in place of Tomcat's HTML error page. */
@Component
class ProblemReporting implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {

    private final Refusals refusals;

    ProblemReporting(Refusals refusals) {
        this.refusals = refusals;
    }

    /** This runs after Spring Boot has added its own valve, and of two such valves the later one reports. */
    @Override
    public void customize(ConfigurableTomcatWebServerFactory factory) {
        factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.setErrorReportValveClass(ProblemReportValve.class.getName());
            host.getPipeline().addValve(new ProblemReportValve(refusals));
        });
    }
}
