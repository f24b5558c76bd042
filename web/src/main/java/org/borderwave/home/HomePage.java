package org.borderwave.home;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.borderwave.station.NetworkSummary;
import org.borderwave.station.RegisterService;

@Named
@RequestScoped
public class HomePage {
    @Inject
    private HomeService home;

    @Inject
    private RegisterService register;

    private List<Task> tasks;
    private NetworkSummary summary;

    @PostConstruct
    void load() {
        tasks = home.tasks();
        summary = register.summary();
    }

    public List<Task> getTasks() {
        return tasks;
    }

    public NetworkSummary getSummary() {
        return summary;
    }
}
