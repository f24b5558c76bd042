package org.borderwave.users;

import java.io.Serializable;

/**
 * One of a licensee's users.
 *
 * @param invited has yet to replace a temporary password
 */
public record UserView(String username, String name, String email, boolean enabled, boolean invited)
        implements Serializable {}
