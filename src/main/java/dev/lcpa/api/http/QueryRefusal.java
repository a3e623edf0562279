package dev.lcpa.api.http;

import dev.lcpa.wire.InvalidRequestException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Refuses a query on a route that reads only its body, since its caller believes that it has set something. */
@Configuration(proxyBeanMethods = false)
class QueryRefusal implements HandlerInterceptor, WebMvcConfigurer {

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (StringUtils.hasLength(request.getQueryString())
                && handler instanceof HandlerMethod route
                && route.hasMethodAnnotation(PostRoute.class)) {
            throw new InvalidRequestException(
                    "", "must hold every setting, since this route reads no query; only a CSV file's options go there");
        }
        return true;
    }
}
