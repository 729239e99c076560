package dev.tickwork.world.query;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.standard.ComponentInterest.BoxConstraint;
import dev.tickwork.world.standard.ComponentInterest.CylinderConstraint;
import dev.tickwork.world.standard.ComponentInterest.QueryConstraint;
import dev.tickwork.world.standard.ComponentInterest.RelativeBoxConstraint;
import dev.tickwork.world.standard.ComponentInterest.RelativeCylinderConstraint;
import dev.tickwork.world.standard.ComponentInterest.RelativeSphereConstraint;
import dev.tickwork.world.standard.ComponentInterest.SelfConstraint;
import dev.tickwork.world.standard.ComponentInterest.SphereConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns constraints into the data of the {@code Interest} component, and back. */
final class ConstraintData {
    private ConstraintData() {}

    static QueryConstraint of(Constraint constraint) {
        QueryConstraint none = QueryConstraint.defaults();
        if (constraint instanceof Constraint.Sphere sphere) {
            return sphere.center() == null
                    ? none.withRelativeSphereConstraint(Optional.of(new RelativeSphereConstraint(sphere.radius())))
                    : none.withSphereConstraint(Optional.of(new SphereConstraint(sphere.center(), sphere.radius())));
        } else if (constraint instanceof Constraint.Cylinder cylinder) {
            return cylinder.center() == null
                    ? none.withRelativeCylinderConstraint(
                            Optional.of(new RelativeCylinderConstraint(cylinder.radius())))
                    : none.withCylinderConstraint(
                            Optional.of(new CylinderConstraint(cylinder.center(), cylinder.radius())));
        } else if (constraint instanceof Constraint.Box box) {
            return box.center() == null
                    ? none.withRelativeBoxConstraint(Optional.of(new RelativeBoxConstraint(box.size())))
                    : none.withBoxConstraint(Optional.of(new BoxConstraint(box.center(), box.size())));
        } else if (constraint instanceof Constraint.Id id) {
            return none.withEntityIdConstraint(Optional.of(id.id().value()));
        } else if (constraint instanceof Constraint.HasComponent has) {
            return none.withComponentConstraint(Optional.of(has.componentId()));
        } else if (constraint instanceof Constraint.And and) {
            return none.withAndConstraint(
                    and.parts().stream().map(ConstraintData::of).toList());
        } else if (constraint instanceof Constraint.Or or) {
            return none.withOrConstraint(
                    or.parts().stream().map(ConstraintData::of).toList());
        } else if (constraint instanceof Constraint.Not not) {
            return none.withNotConstraint(Optional.of(of(not.part())));
        }
        return none.withSelfConstraint(Optional.of(new SelfConstraint()));
    }

    static Constraint parse(QueryConstraint data) {
        List<Constraint> set = new ArrayList<>();
        data.sphereConstraint().ifPresent(it -> set.add(Constraint.sphere(it.center(), it.radius())));
        data.cylinderConstraint().ifPresent(it -> set.add(Constraint.cylinder(it.center(), it.radius())));
        data.boxConstraint().ifPresent(it -> set.add(Constraint.box(it.center(), it.edgeLength())));
        data.relativeSphereConstraint().ifPresent(it -> set.add(Constraint.relativeSphere(it.radius())));
        data.relativeCylinderConstraint().ifPresent(it -> set.add(Constraint.relativeCylinder(it.radius())));
        data.relativeBoxConstraint().ifPresent(it -> set.add(Constraint.relativeBox(it.edgeLength())));
        data.entityIdConstraint().ifPresent(it -> set.add(Constraint.entity(new EntityId(it))));
        data.componentConstraint().ifPresent(it -> set.add(new Constraint.HasComponent(it)));
        data.selfConstraint().ifPresent(it -> set.add(Constraint.self()));
        data.notConstraint().ifPresent(it -> set.add(Constraint.not(parse(it))));
        if (!data.andConstraint().isEmpty()) {
            set.add(new Constraint.And(
                    data.andConstraint().stream().map(ConstraintData::parse).toList()));
        }
        if (!data.orConstraint().isEmpty()) {
            set.add(new Constraint.Or(
                    data.orConstraint().stream().map(ConstraintData::parse).toList()));
        }
        if (set.size() != 1) {
            throw new IllegalArgumentException("a constraint must have exactly one field set, but has " + set.size());
        }
        return set.get(0);
    }
}
