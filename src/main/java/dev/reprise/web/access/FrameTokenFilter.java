package dev.reprise.web.access;

import dev.reprise.web.Problems;
import dev.reprise.web.ServerWide;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Rejects requests under /frame/ that lack the token, even after a login. It runs after Spring Security. */
@Component
@ServerWide
class FrameTokenFilter extends OncePerRequestFilter {

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (FrameTokens.isUnderFrame(request) && !Identity.isOfFrame(request)) {
            Problems.send(request, response, HttpStatus.NOT_FOUND, "There is nothing at this address.");
        } else {
            chain.doFilter(request, response);
        }
    }
}
