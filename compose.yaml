services:
  reprise:
    build: .
    image: reprise
    ports:
      - "8000:8000"
    environment:
      TZ: ${TZ:-UTC}
    volumes:
      - data:/data
    restart: unless-stopped

volumes:
  data:
