# Words of languages that Causerie does not speak, so that it can say so.
telling: # one is enough
  de: wer, wann, welche, welcher, welches, wurde, viele, geboren, nicht, hauptstadt
  es: quien, quienes, donde, cuando, cual, cuales, cuantos, cuantas, nacio, tiene, hola, escribio
  it: quando, quale, qual, quanti, quante, ciao, scritto
  nl: waar, wanneer, welke, hoeveel, werd, heeft, hoofdstad
  pt: quem, quais, quantos, quantas, nasceu, escreveu
common: # these also open names, as in "Los Angeles", or are slips in French or English
  de: wo, wie, ist, sind, der, das, ein, eine, und, hat, ich
  es: el, los, las, del, es, una, fue, como, esta, por
  it: chi, dove, della, dell, gli, di, sono, nato, ha, che, cosa
  nl: wat, het, een, zijn
  pt: onde, foi, uma, da, dos, ola, nao
