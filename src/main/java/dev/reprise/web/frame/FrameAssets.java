package dev.reprise.web.frame;

import dev.reprise.web.access.FramePath;
import java.time.Duration;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The frame's own scripts and styles, and the libraries that decks count on. */
@Configuration(proxyBeanMethods = false)
class FrameAssets implements WebMvcConfigurer {
    private final FramePath path;

    FrameAssets(FramePath path) {
        this.path = path;
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler(path.prefix() + "assets/**")
                .addResourceLocations("classpath:/frame/")
                .setCacheControl(CacheControl.noCache());
        registry.addResourceHandler(path.prefix() + "lib/**")
                .addResourceLocations("classpath:/META-INF/resources/webjars/")
                .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable());
    }
}
