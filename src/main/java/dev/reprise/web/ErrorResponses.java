package dev.reprise.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.assistant.AssistantFault;
import dev.reprise.errors.Conflict;
import dev.reprise.errors.Forbidden;
import dev.reprise.errors.NotFound;
import dev.reprise.errors.Refusal;
import dev.reprise.storage.StorageUnavailable;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;

/** Reports every failure, as RFC 9457 problem details to API clients and as a page to browsers. */
@ControllerAdvice
@ServerWide
class ErrorResponses {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorResponses.class);

    private final PageBasics page;

    ErrorResponses(PageBasics page) {
        this.page = page;
    }

    @ExceptionHandler
    ModelAndView refused(Refusal failure, ServletWebRequest exchange) throws IOException {
        return respond(exchange, HttpStatus.BAD_REQUEST, failure.getMessage());
    }

    @ExceptionHandler
    ModelAndView forbidden(Forbidden failure, ServletWebRequest exchange) throws IOException {
        return respond(exchange, HttpStatus.FORBIDDEN, failure.getMessage());
    }

    @ExceptionHandler
    ModelAndView notFound(NotFound failure, ServletWebRequest exchange) throws IOException {
        return respond(exchange, HttpStatus.NOT_FOUND, failure.getMessage());
    }

    @ExceptionHandler
    ModelAndView conflict(Conflict failure, ServletWebRequest exchange) throws IOException {
        return respond(exchange, HttpStatus.CONFLICT, failure.getMessage());
    }

    @ExceptionHandler
    ModelAndView ofAssistant(AssistantFault failure, ServletWebRequest exchange) throws IOException {
        return respond(exchange, HttpStatus.BAD_GATEWAY, failure.getMessage());
    }

    @ExceptionHandler
    ModelAndView unavailable(StorageUnavailable failure, ServletWebRequest exchange) throws IOException {
        return respond(exchange, HttpStatus.SERVICE_UNAVAILABLE, failure.getMessage());
    }

    @ExceptionHandler
    ModelAndView badBody(HttpMessageNotReadableException failure, ServletWebRequest exchange) throws IOException {
        if (failure.contains(StreamConstraintsException.class)) {
            return respond(exchange, HttpStatus.CONTENT_TOO_LARGE, JsonLimits.API.objection());
        }
        String key = failure.getCause() instanceof JacksonException json
                        && !json.getPath().isEmpty()
                ? json.getPath().get(0).getPropertyName()
                : null;
        return respond(
                exchange,
                HttpStatus.BAD_REQUEST,
                key == null
                        ? "The body is missing or is not valid JSON."
                        : "In the body, " + key + " has the wrong type.");
    }

    @ExceptionHandler
    ModelAndView badFlag(BindException failure, ServletWebRequest exchange) throws IOException {
        return failure.getFieldError() == null
                ? other(failure, exchange)
                : respond(
                        exchange,
                        HttpStatus.BAD_REQUEST,
                        failure.getFieldError().getField() + " must be true or false.");
    }

    @ExceptionHandler
    ModelAndView badParameter(TypeMismatchException failure, ServletWebRequest exchange) throws IOException {
        return respond(
                exchange,
                HttpStatus.BAD_REQUEST,
                failure.getPropertyName() + " cannot be \"" + failure.getValue() + "\".");
    }

    @ExceptionHandler
    ModelAndView badForm(InvalidParameterException failure, ServletWebRequest exchange) throws IOException {
        return failure.getErrorCode() == HttpStatus.CONTENT_TOO_LARGE.value()
                ? respond(exchange, HttpStatus.CONTENT_TOO_LARGE, "A form is limited to 2 MiB.")
                : respond(exchange, HttpStatus.BAD_REQUEST, "The parameters of the address are not properly encoded.");
    }

    /**
     * Handles all other failures. Spring's own are recognised here by {@link ErrorResponse}, since a handler cannot be
     * declared for an interface.
     */
    @ExceptionHandler
    ModelAndView other(Exception failure, ServletWebRequest exchange) throws IOException {
        HttpServletResponse response = requireNonNull(exchange.getResponse());
        if (response.isCommitted() || DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            return new ModelAndView();
        }
        if (failure instanceof ErrorResponse standard) {
            standard.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            HttpStatusCode status = standard.getStatusCode();
            return respond(
                    exchange,
                    status,
                    status.isSameCodeAs(HttpStatus.NOT_FOUND)
                            ? "There is nothing at this address."
                            : requireNonNullElse(standard.getBody().getDetail(), String.valueOf(failure.getMessage())));
        }
        LOG.error("A request failed", failure);
        return respond(
                exchange,
                HttpStatus.INTERNAL_SERVER_ERROR,
                "Reprise met a fault of its own. The server's log has the details.");
    }

    private ModelAndView respond(ServletWebRequest exchange, HttpStatusCode status, @Nullable String detail)
            throws IOException {
        HttpServletResponse response = requireNonNull(exchange.getResponse());
        if (response.isCommitted()) {
            return new ModelAndView();
        }
        if (Problems.isForPerson(exchange.getRequest())) {
            return new ModelAndView(
                    "error",
                    Map.of("problem", ProblemDetail.forStatusAndDetail(status, detail), PageBasics.NAME, page),
                    status);
        }
        Problems.send(exchange.getRequest(), response, status, String.valueOf(detail));
        return new ModelAndView();
    }
}
