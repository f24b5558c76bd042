package org.borderwave.harness.inside;

import jakarta.ejb.Stateless;

/** A bean whose author forgot the role rules altogether. */
@Stateless
public class ForgetfulService {
    public String unguarded() {
        return "let in";
    }
}
