package org.fairpool.models.morbidity;

/** Multipliers on the forces of death and of entry into care. */
record Levels(double mortality, double onset) {}
