services:
  shop:
      image: shop
