package dev.tickwork.examples.arena.rules;

import static dev.tickwork.coroutines.Routines.tween;
import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.bounds.Mathf;
import dev.tickwork.core.Component;
import dev.tickwork.coroutines.Easing;
import dev.tickwork.coroutines.Routine;

/** Plain data: what the view should draw for an object. */
public final class Sprite extends Component {
    private static final float FLASH_SECONDS = 0.12f;

    private final Look look;
    private final Interpolated pose;
    private double flashedAt = Double.NEGATIVE_INFINITY;
    private boolean faint;
    private float charge;

    Sprite(Look look, Interpolated pose) {
        this.look = look;
        this.pose = pose;
    }

    public Look look() {
        return look;
    }

    public Interpolated pose() {
        return pose;
    }

    /** Whether it is out of play for now: arriving, used up or shielded. */
    public boolean isFaint() {
        return faint;
    }

    /** From 0 to 1, how near it is to its next act: an arrival, an attack, a respawn, or the player's next dash. */
    public float charge() {
        return charge;
    }

    /** 1 at the moment of a hit, and soon 0. */
    public float whiteness() {
        return Mathf.clamp01(1 - (float) (time().time() - flashedAt) / FLASH_SECONDS);
    }

    void setFaint(boolean faint) {
        this.faint = faint;
    }

    void flash() {
        flashedAt = time().time();
    }

    /** Fills the charge over some seconds, and leaves it empty. */
    Routine chargeFor(double seconds) {
        yieldReturn(tween(seconds, Easing.LINEAR, progress -> charge = progress));
        charge = 0;
        return done();
    }
}
