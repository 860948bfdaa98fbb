package org.fairpool.api;

/**
 * A model of how people move between health states and die. It turns the user's arguments into a {@link Basis}. Plugins
 * implement this interface.
 */
public interface HealthModel extends Plugin {
    /**
     * The model with the user's values of its {@link #parameters()}. Called before a run, so do the heavy work here.
     *
     * @throws BadInputException if the values do not make a model
     */
    Basis basis(Arguments arguments);
}
