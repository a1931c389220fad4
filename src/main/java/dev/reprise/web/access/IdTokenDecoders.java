package dev.reprise.web.access;

import com.nimbusds.jwt.JWTParser;
import dev.reprise.web.ServerWide;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.jose.jws.JwsAlgorithm;
import org.springframework.security.oauth2.jose.jws.MacAlgorithm;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderFactory;
import org.springframework.stereotype.Component;

/** Checks an ID token with any algorithm that the provider's discovery document lists. Spring alone would take only RS256. */
@Component
@ServerWide
class IdTokenDecoders implements JwtDecoderFactory<ClientRegistration> {
    private final Map<String, JwtDecoder> byAlgorithm = new ConcurrentHashMap<>();

    @Override
    public JwtDecoder createDecoder(ClientRegistration client) {
        return token -> byAlgorithm
                .computeIfAbsent(algorithmOf(token), name -> decoder(name, client))
                .decode(token);
    }

    private static JwtDecoder decoder(String name, ClientRegistration client) {
        JwsAlgorithm algorithm = name.startsWith("HS") ? MacAlgorithm.from(name) : SignatureAlgorithm.from(name);
        Object listed =
                client.getProviderDetails().getConfigurationMetadata().get("id_token_signing_alg_values_supported");
        if (algorithm == null || !(listed instanceof List<?> names && names.contains(name))) {
            throw new BadJwtException("The ID token is signed with " + name
                    + ". Reprise takes RS, PS, ES and HS signatures that the provider lists, and it lists " + listed
                    + ".");
        }
        OidcIdTokenDecoderFactory factory = new OidcIdTokenDecoderFactory();
        factory.setJwsAlgorithmResolver(any -> algorithm);
        return factory.createDecoder(client);
    }

    private static String algorithmOf(String token) {
        try {
            return JWTParser.parse(token).getHeader().getAlgorithm().getName();
        } catch (ParseException e) {
            throw new BadJwtException("The ID token cannot be read.", e);
        }
    }
}
