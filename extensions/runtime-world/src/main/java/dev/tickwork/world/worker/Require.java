package dev.tickwork.world.worker;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the worker fill a field of a behaviour, and enable the behaviour exactly while all such fields can be filled.
 *
 * <table>
 *   <caption>What each type of field needs</caption>
 *   <tr><td>{@code XReader}<td>the component in view
 *   <tr><td>{@code XWriter}, {@code XCommandReceiver}<td>authority over it
 *   <tr><td>{@code EntityId}<td>to be on an entity's object or below it
 *   <tr><td>{@code XCommandSender}, {@link WorldCommandSender}, {@link Worker}<td>nothing
 * </table>
 *
 * <p>All are set before {@code onEnable}, which is the place to register callbacks. On a loss {@code onDisable} runs
 * while data can still be read; then the callbacks are dropped, the handles turn invalid and the fields become null.
 * Coroutines, invokes and trigger callbacks go on, as for any disabled behaviour.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Require {}
