# The units that values are kept in and converted between, by their names in CLDR, where their words come from.
# Each has its size in its quantity's base unit, its symbols (the first is the one that is written), and its UN/CEFACT
# and QUDT codes. A temperature also has the base value of its zero. `or` lists what its name may also mean.
length-millimeter: {size: 0.001, symbols: [mm], codes: [MMT, MilliM]}
length-centimeter: {size: 0.01, symbols: [cm], codes: [CMT, CentiM]}
length-meter: {size: 1, symbols: [m], codes: [MTR, M]}
length-kilometer: {size: 1000, symbols: [km], codes: [KMT, KiloM]}
length-inch: {size: 0.0254, symbols: [in], codes: [INH, IN]}
length-foot: {size: 0.3048, symbols: [ft], codes: [FOT, FT]}
length-yard: {size: 0.9144, symbols: [yd], codes: [YRD, YD]}
length-mile: {size: 1609.344, symbols: [mi], codes: [SMI, MI]}
area-square-meter: {size: 1, symbols: [m², sqm, sq m], codes: [MTK, M2]}
area-square-kilometer: {size: 1000000, symbols: [km², sq km], codes: [KMK, KiloM2]}
area-hectare: {size: 10000, symbols: [ha], codes: [HAR, HA]}
area-square-foot: {size: 0.09290304, symbols: [ft², sqft, sq ft], codes: [FTK, FT2]}
area-acre: {size: 4046.8564224, symbols: [acres], codes: [ACR, AC]}
area-square-mile: {size: 2589988.110336, symbols: [mi², sq mi], codes: [MIK, MI2]}
volume-milliliter: {size: 0.000001, symbols: [ml], codes: [MLT, MilliL]}
volume-centiliter: {size: 0.00001, symbols: [cl], codes: [CLT, CentiL]}
volume-liter: {size: 0.001, symbols: [l], codes: [LTR, L]}
volume-gallon: {size: 0.003785411784, symbols: [gal], codes: [GLL, GAL_US]}
volume-cubic-meter: {size: 1, symbols: [m³], codes: [MTQ, M3]}
volume-cubic-kilometer: {size: 1000000000, symbols: [km³], codes: [H20]}
mass-milligram: {size: 0.001, symbols: [mg], codes: [MGM, MilliGM]}
mass-gram: {size: 1, symbols: [g], codes: [GRM, GM]}
mass-kilogram: {size: 1000, symbols: [kg, kgs], codes: [KGM, KiloGM]}
mass-tonne: {size: 1000000, symbols: [t], codes: [TNE, TONNE]}
mass-ounce: {size: 28.349523125, symbols: [oz], codes: [ONZ, OZ]}
mass-pound: {size: 453.59237, symbols: [lb, lbs], codes: [LBR, LB], or: [currency-GBP]}
duration-millisecond: {size: 0.001, symbols: [ms], codes: [C26, MilliSEC]}
duration-second: {size: 1, symbols: [s, sec], codes: [SEC]}
duration-minute: {size: 60, symbols: [min, mins], codes: [MIN]}
duration-hour: {size: 3600, symbols: [h, hr, hrs], codes: [HUR, HR]}
duration-day: {size: 86400, symbols: [days], codes: [DAY]}
duration-week: {size: 604800, symbols: [weeks], codes: [WEE, WK]}
speed-meter-per-second: {size: 3.6, symbols: [m/s], codes: [MTS, M-PER-SEC]}
speed-kilometer-per-hour: {size: 1, symbols: [km/h, kmh, kph], codes: [KMH, KiloM-PER-HR]}
speed-mile-per-hour: {size: 1.609344, symbols: [mph], codes: [HM, MI-PER-HR]}
speed-knot: {size: 1.852, symbols: [kn], codes: [KNT, KN]}
power-watt: {size: 1, symbols: [W], codes: [WTT, W]}
power-kilowatt: {size: 1000, symbols: [kW], codes: [KWT, KiloW]}
power-megawatt: {size: 1000000, symbols: [MW], codes: [MAW, MegaW]}
energy-kilowatt-hour: {size: 3600, symbols: [kWh], codes: [KWH, KiloW-HR]}
energy-kilojoule: {size: 1, symbols: [kJ], codes: [KJO, KiloJ]}
energy-kilocalorie: {size: 4.184, symbols: [kcal], codes: [E14, KiloCAL]}
temperature-kelvin: {size: 1, symbols: [kelvin], codes: [KEL]}
temperature-celsius: {size: 1, zero: 273.15, symbols: [°C], codes: [CEL, DEG_C]}
temperature-fahrenheit: {size: 0.5555555555555556, zero: 255.37222222222223, symbols: [°F], codes: [FAH, DEG_F]}
concentr-percent: {size: 1, symbols: ["%", pct], codes: [P1, PERCENT]}
# A currency has no size, since no rate is fixed. Any other currency is known by its ISO code.
currency-EUR: {symbols: [€]}
currency-USD: {symbols: [$, US$], or: [currency-CAD, currency-AUD, currency-NZD]}
currency-GBP: {symbols: [£]}
currency-JPY: {symbols: [¥]}
currency-INR: {symbols: [₹]}
currency-CAD: {symbols: [CAD, CA$, C$, $ CA]}
currency-CHF: {symbols: [CHF]}
