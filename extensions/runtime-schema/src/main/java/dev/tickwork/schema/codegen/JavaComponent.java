package dev.tickwork.schema.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.tickwork.schema.ComponentDefinition;
import java.util.ArrayList;
import java.util.List;

/** One component as Java sees it: the names of its classes and members. */
record JavaComponent(
        ComponentDefinition definition,
        ClassName data,
        ClassName update,
        List<JavaField> fields,
        List<Event> events,
        List<Command> commands) {
    /** An event, whose {@code accessor} on an update shares a scope with the fields. */
    record Event(int index, String capitalized, String accessor, ClassName type, String schemaName) {}

    record Command(
            int index, String capitalized, String constant, ClassName request, ClassName response, String schemaName) {
        TypeName generic(ClassName raw) {
            return Api.generic(raw, request, response);
        }
    }

    static JavaComponent of(ComponentDefinition component, JavaNames names) {
        Scope members = names.members();
        List<JavaField> fields = JavaField.of(component.data(), names, members);
        List<Event> events = new ArrayList<>();
        Scope eventNames = Scope.ofMembers(List.of());
        for (ComponentDefinition.Event event : component.events()) {
            String name = Scope.camel(event.declaration().name());
            events.add(new Event(
                    events.size(),
                    eventNames.claim(Scope.capitalized(name)),
                    members.claim(name + "Events"),
                    names.of(event.type()),
                    event.declaration().name()));
        }
        List<Command> commands = new ArrayList<>();
        Scope commandNames = Scope.ofMembers(List.of());
        for (ComponentDefinition.Command command : component.commands()) {
            String name = Scope.camel(command.declaration().name());
            commands.add(new Command(
                    commands.size(),
                    commandNames.claim(Scope.capitalized(name)),
                    members.claim(Scope.constant(name) + "_COMMAND"),
                    names.of(command.request()),
                    names.of(command.response()),
                    command.declaration().name()));
        }
        return new JavaComponent(
                component,
                names.of(component.data()),
                names.nested(component.data(), "Update"),
                fields,
                events,
                commands);
    }
}
