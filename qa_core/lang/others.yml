# Question words and articles of languages that Causerie does not speak, so that it can say so.
# None of them is also a common word of French or English.
de: wer, wo, wann, wie, welche, welcher, welches, ist, sind, wurde, der, das, ein, eine, und, viele, hat, geboren, ich, nicht, hauptstadt
es: quien, quienes, donde, cuando, cual, cuales, cuantos, cuantas, el, los, las, del, es, una, fue, nacio, tiene, hola, como, esta, por, escribio
it: chi, dove, quando, quale, qual, quanti, quante, della, dell, gli, di, sono, nato, ha, che, ciao, scritto, cosa
nl: waar, wanneer, welke, hoeveel, wat, het, een, zijn, werd, heeft, hoofdstad
pt: quem, onde, quais, quantos, quantas, foi, uma, nasceu, da, dos, ola, escreveu, nao
