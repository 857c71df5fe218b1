package dev.discountdesk.console.api;

import jakarta.enterprise.util.Nonbinding;
import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a REST client. Whatever goes wrong in its calls becomes an {@link ApiException}. */
@InterceptorBinding
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Calls {

    /** The service, as it is named to a user when it does not answer. */
    @Nonbinding
    String value() default "";
}
