package dev.discountdesk.platform.request;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.platform.problem.Fault;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Request} into its command: its annotations are checked first, and then its values. */
@Singleton
public class RequestChecker {
    private final Validator validator;

    public RequestChecker(Validator validator) {
        this.validator = validator;
    }

    /** Reads a JSON body, or throws the 400 that names all its faults. */
    public <C> C read(byte[] json, Class<? extends Request<C>> type, List<Fault> foundElsewhere) {
        Faults faults = new Faults();
        Request<C> request = StrictJson.read(json, type, faults);
        C command = request == null ? null : check(request, faults);
        faults.throwIfAny(foundElsewhere);
        return requireNonNull(command, "A request gave neither a command nor a fault");
    }

    /** The result counts only if no fault was reported. */
    public <C> @Nullable C check(Request<C> request, Faults faults) {
        validator.validate(request).stream()
                .sorted(Comparator.comparing(
                        violation -> violation.getPropertyPath().toString()))
                .forEach(violation -> report(violation, place(violation.getPropertyPath(), faults)));
        return request.toCommand(faults);
    }

    private static Faults place(Path path, Faults root) {
        Faults place = root;
        for (Path.Node node : path) {
            place = (node.getIndex() == null ? place : place.at(node.getIndex())).at(node.getName());
        }
        return place;
    }

    private static void report(ConstraintViolation<?> violation, Faults place) {
        Annotation broken = violation.getConstraintDescriptor().getAnnotation();
        String value = violation.getInvalidValue() instanceof String text ? text : null;
        if (broken instanceof CodePointLength length) {
            place.add("TOO_LONG", "must be at most " + length.max() + " characters long.", value);
        } else if (broken instanceof Email) {
            place.add("INVALID_FORMAT", "must be an email address.", value);
        } else if (violation.getInvalidValue() == null) {
            place.add("REQUIRED", "is required.", null);
        } else if (broken instanceof NotEmpty || broken instanceof NotBlank) {
            place.add("EMPTY", "must not be empty.", value);
        } else {
            place.add("INVALID_VALUE", violation.getMessage() + ".", value);
        }
    }
}
