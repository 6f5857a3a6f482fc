# The words that mark a property as a picture, the best for a card first.
pictures: [thumbnail, image, picture, photo, portrait, depiction, img, avatar, logo]
