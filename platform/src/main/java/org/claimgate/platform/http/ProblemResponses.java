package org.claimgate.platform.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.claimgate.engine.office.Refusal;
import org.claimgate.platform.failure.Failures;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure of a route into a problem document. */
public final class ProblemResponses {

    private static final Logger LOG = Logger.getLogger(ProblemResponses.class);

    @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
    public Response unauthenticated(RuntimeException failure) {
        String detail = failure instanceof AuthenticationFailedException
                ? "The access token is expired, malformed or not meant for this service. Get a new one."
                : "Send an access token in the header Authorization: Bearer.";
        return new Problem(401, "unauthenticated", detail)
                .header("WWW-Authenticate", "Bearer")
                .toResponse();
    }

    @ServerExceptionMapper
    public Response forbidden(ForbiddenException failure) {
        return Problem.forbidden("forbidden", "This login lacks the role that the route needs.")
                .toResponse();
    }

    /** These two are named because the framework has its own answers to them. */
    @ServerExceptionMapper({MismatchedInputException.class, NotFoundException.class})
    public Response named(Exception failure) {
        return any(failure);
    }

    @ServerExceptionMapper
    public Response any(Throwable failure) {
        return problem(failure).toResponse();
    }

    /** What a caller is told about a failure. One that is our fault is logged as an incident. */
    public static Problem problem(Throwable failure) {
        Optional<Problem> thrown = Failures.cause(failure, Problem.class);
        if (thrown.isPresent()) {
            return thrown.get();
        }
        Optional<Refusal> byPack = Failures.cause(failure, Refusal.class);
        if (byPack.isPresent()) {
            return problemOf(byPack.get());
        }
        if (Failures.cause(failure, OIDCException.class).isPresent()) {
            return Problem.unavailable("The OIDC provider is not answering, so the token cannot be checked.");
        }
        if (Failures.isOutage(failure)) {
            return Problem.unavailable(Failures.describe(failure));
        }
        if (failure instanceof MismatchedInputException || failure instanceof WebApplicationException) {
            Optional<JsonProcessingException> json = Failures.cause(failure, JsonProcessingException.class);
            if (json.isPresent()) {
                return BadJson.problem(json.get());
            }
        }
        if (failure instanceof WebApplicationException refusal
                && refusal.getResponse().getStatus() < 500) {
            return refused(refusal.getResponse().getStatus());
        }
        UUID incident = UUID.randomUUID();
        LOG.errorf("Incident %s: %s", incident, Failures.trace(failure));
        return new Problem(
                500,
                "internal",
                "The request failed through a fault of ours. The log has it as incident " + incident + ".");
    }

    private static Problem problemOf(Refusal refusal) {
        Problem problem = new Problem(refusal.status(), refusal.code(), String.valueOf(refusal.getMessage()));
        return refusal.field().isEmpty() ? problem : problem.with("field", refusal.field());
    }

    private static Problem refused(int status) {
        return switch (status) {
            case 404 ->
                new Problem(status, "not-found", "Nothing is at this address. Check the path and its parameters.");
            case 405 -> new Problem(status, "method-not-allowed", "This route does not take that method.");
            case 406 ->
                new Problem(
                        status, "not-acceptable", "This route cannot answer in a type that the Accept header allows.");
            case 413 -> Problem.tooLarge("The request body is larger than this route takes.");
            case 415 ->
                new Problem(status, "unsupported-media-type", "This route does not take the request's Content-Type.");
            default ->
                new Problem(status, "bad-request", "The request could not be read. Check its headers and parameters.");
        };
    }
}
