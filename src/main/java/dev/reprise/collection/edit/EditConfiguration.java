package dev.reprise.collection.edit;

import dev.reprise.storage.Database;
import dev.reprise.storage.Entities;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class EditConfiguration {
    @Bean
    Entities entities(Database db) {
        return db.entities(DeckEntity.class, FieldsetEntity.class);
    }
}
