# The words that mark a property as a picture, the best for a card first, without their accents.
pictures: [vignette, image, photo, photographie, portrait, illustration, logo]
