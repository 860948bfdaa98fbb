"""Shares the surprise by a power of each loss's variance."""

parameters = {"power": 0.5}


def weights(pool, power):
    return pool.variance**power
