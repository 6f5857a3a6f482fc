# What an adjective may measure, likeliest first. Each language's words.yml lists the adjectives of each scale.
# The entries are plain property labels, so they serve any graph. After "-", more of the scale is a smaller value:
# the oldest person has the earliest birth date.
height: [elevation, height, altitude, maximum elevation, floor count]
size: [area total, area, population total, population, number of employees, number of students, height, elevation, length,
  capacity, volume, size, surface, number of pages]
length: [length, runtime, duration, number of pages, runway length, number of episodes]
width: [width, diameter]
depth: [depth, maximum depth, average depth]
weight: [weight, mass]
population: [population total, population]
density: [population density, density]
price: [price, cost, budget]
wealth: [networth, net worth, revenue, gdp nominal, salary]
speed: [top speed, speed]
age: [-birth date, -birth year, -founding date, -founding year, -formation date, -formation year, -established,
  -opening date, -opening year, -release date, -publication date, -completion date, -active years start year, -date, age]
time: [release date, publication date, date, founding date, founding year, completion date, opening date, start date,
  birth date, year]
amount: []
