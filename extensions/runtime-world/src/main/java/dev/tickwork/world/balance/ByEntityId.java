package dev.tickwork.world.balance;

import dev.tickwork.world.internal.Checks;

/** An entity's region is the remainder of its id. */
record ByEntityId(int regionCount) implements LoadBalancer {
    ByEntityId {
        Checks.between("workers", regionCount, 1, MAXIMUM_REGIONS);
    }

    @Override
    public int regionOf(long entityId, double x, double z) {
        return Math.floorMod(entityId, regionCount);
    }

    @Override
    public boolean keeps(int region, long entityId, double x, double z) {
        return region == regionOf(entityId, x, z);
    }
}
