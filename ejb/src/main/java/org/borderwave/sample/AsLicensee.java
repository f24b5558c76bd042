package org.borderwave.sample;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RunAs;
import jakarta.ejb.Stateless;
import java.util.function.Supplier;
import org.borderwave.access.Roles;

/** Lends its role to {@link SampleUsers}. The role alone opens nothing, since services also need a login. */
@Stateless
@PermitAll
@RunAs(Roles.LICENSEE)
public class AsLicensee {
    public <T> T call(Supplier<T> work) {
        return work.get();
    }
}
