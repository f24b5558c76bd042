package org.borderwave.assessment;

import jakarta.enterprise.context.ApplicationScoped;
import org.borderwave.store.Repository;

@ApplicationScoped
public class AssessmentRepository extends Repository<StoredAssessment> {
    public AssessmentRepository() {
        super(StoredAssessment.class);
    }
}
